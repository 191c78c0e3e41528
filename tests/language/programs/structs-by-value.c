#include <stdio.h>

typedef struct { int items[3]; char name[5]; } Bag;

Bag doubled(Bag bag) {
  for (int i = 0; i < 3; i++) bag.items[i] *= 2;
  return bag;
}
Bag repeated(Bag bag, int times) { return times ? repeated(doubled(bag), times - 1) : bag; }

int main(void) {
  Bag a = {{1, 2, 3}, "bag"}, b, c, partial, (*through)(Bag) = doubled;
  b = c = doubled(a);
  a = through(a);
  partial.items[0] = 4;
  c = partial;
  printf("%d %d %d %d %s\n", a.items[2], b.items[1], c.items[0], repeated(a, 3).items[0], doubled(a).name);
}
