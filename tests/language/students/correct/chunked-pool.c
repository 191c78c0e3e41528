#include <stdio.h>
#include <stdlib.h>
#pragma pool take=pool_alloc give=pool_free also=pool_grow,pool_destroy

typedef union slot { union slot *next; char bytes[24]; } slot;
typedef struct chunk { struct chunk *older; slot slots[2]; } chunk;
typedef struct { chunk *chunks; slot *free; } pool;
struct job { int id; double cost; struct job *next; };

static void pool_grow(pool *p) {
  chunk *c = malloc(sizeof *c);
  c->older = p->chunks, p->chunks = c;
  for (int i = 0; i < 2; i++) c->slots[i].next = p->free, p->free = c->slots + i;
}
void *pool_alloc(pool *p) {
  if (!p->free) pool_grow(p);
  slot *s = p->free;
  p->free = s->next;
  return s;
}
void pool_free(pool *p, void *mem) { ((slot *)mem)->next = p->free; p->free = mem; }
void pool_destroy(pool *p) { for (chunk *c; (c = p->chunks); free(c)) p->chunks = c->older; }

int main(void) {
  pool p = {0};
  for (int round = 3; round <= 5; round += 2) {
    struct job *jobs = NULL, *j;
    for (int i = 0; i < round; i++) { j = pool_alloc(&p); *j = (struct job){i, i / 4., jobs}; jobs = j; }
    while ((j = jobs)) { printf("%d:%g ", j->id, j->cost); jobs = j->next; pool_free(&p, j); }
  }
  pool_destroy(&p);
}
