#include <stdio.h>
#include <stdlib.h>

struct road;
struct town { char name; int seen; struct road *roads; };
struct road { struct town *dest; int km; struct road *more; };

struct town *town(char name) {
  struct town *t = calloc(1, sizeof *t);
  t->name = name;
  return t;
}

void pave(struct town *a, struct town *b, int km) {
  struct road *r = malloc(sizeof *r);
  r->dest = b;
  r->km = km;
  r->more = a->roads;
  a->roads = r;
}

void tour(struct town *t, int km) {
  t->seen = 1;
  printf("%c after %d km\n", t->name, km);
  for (struct road *r = t->roads; r != NULL; r = r->more)
    if (!r->dest->seen) tour(r->dest, km + r->km);
}

int main(void) {
  struct town *a = town('A'), *b = town('B'), *c = town('C');
  struct town *d = town('D'), *e = town('E');
  pave(a, b, 12); pave(a, c, 30); pave(b, d, 7); pave(c, d, 18);
  pave(d, e, 25); pave(e, a, 40); pave(c, b, 9);
  tour(a, 0);
  return 0;
}
