#include <stdio.h>
#include <stddef.h>

#define MAX(a, b) ({ typeof(a) left = (a); __typeof__(b) right = (b); left > right ? left : right; })
#define container_of(pointer, type, member) \
  ({ const typeof(((type *)0)->member) *inner = (pointer); (type *)((char *)inner - offsetof(type, member)); })

struct item { int value; struct link { struct link *next; } link; };

__attribute__((noinline)) static inline int next(int *n) { return ++*n; }

int main(void) {
  int n = 1, spare __attribute__((unused));
  struct item item = {7};
  int most = MAX(next(&n), 1);
  printf("%d %d %g %d\n", most, n, MAX(1, 2.5), container_of(&item.link, struct item, link)->value);
}
