#include <stdio.h>

struct point { int x, y; };
struct shape { char tag; struct point corners[2]; struct { short width; }; struct shape *next; };

int main(void) {
  struct shape a = {'a', {{1, 2}, {3, 4}}, {5}, NULL}, b = a, *p = &b;
  p->corners[1].x = 30;
  (*p).next = &a;
  p->next->width++;
  printf("%d %d %d %d\n", a.corners[1].x, b.corners[1].x, a.width, b.width);
  typedef struct link Link;
  struct link { Link *next; int value; } last = {NULL, 7}, first = {&last, 6};
  printf("%d\n", first.next->value);
}
