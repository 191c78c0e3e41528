#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>

struct slot { unsigned key; int value; bool used; };
struct map { struct slot *slots; unsigned cap, n; };

struct slot *probe(struct map *m, unsigned key) {
  unsigned i = (key * 2654435761u >> 16) & (m->cap - 1);
  while (m->slots[i].used && m->slots[i].key != key) i = (i + 1) & (m->cap - 1);
  return &m->slots[i];
}

void grow(struct map *m) {
  struct slot *old = m->slots;
  unsigned was = m->cap;
  m->cap *= 2;
  m->slots = calloc(m->cap, sizeof *old);
  for (unsigned i = 0; i < was; i++)
    if (old[i].used) *probe(m, old[i].key) = old[i];
  free(old);
}

void set(struct map *m, unsigned key, int value) {
  if (4 * (m->n + 1) > 3 * m->cap) grow(m);
  struct slot *s = probe(m, key);
  if (!s->used) m->n++;
  *s = (struct slot){key, value, true};
}

int main(void) {
  unsigned ids[] = {1041, 77, 905, 312, 58, 2210, 77, 640, 19};
  struct map m = {calloc(4, sizeof(struct slot)), 4, 0};
  for (int i = 0; i < 9; i++) set(&m, ids[i], i);
  printf("%d %d of %u\n", probe(&m, 77)->value, probe(&m, 5)->used, m.n);
  free(m.slots);
  return 0;
}
