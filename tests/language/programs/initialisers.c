#include <stdio.h>

struct point { int x, y; };
struct line { struct point from, to; char name[4]; };
struct ring { int value; struct ring *next; } ring[] = {{1, &ring[1]}, {2, ring}};

int main(void) {
  struct point origin = {.y = 2};
  struct line lines[] = {{1, 2, 3, 4, "ab"}, [2] = {.to.y = 9, "z"}, {origin, .name[1] = 'q'}};
  int sparse[] = {[4] = 1, 2, [1] = 3}, scalar = {7}, empty[2] = {};
  printf("%zu %d %d %s %d %c\n", sizeof lines / sizeof *lines, lines[0].to.x, lines[1].to.y, lines[2].name,
         lines[3].from.y, lines[3].name[1]);
  printf("%zu %d %d %d %d %d\n", sizeof sparse, sparse[5], sparse[1], scalar, empty[1], ring->next->next->value);
  for (int round = 0; round < 2; round++) {
    int fresh[3] = {round};
    printf("%d\n", fresh[2]++);
  }
}
