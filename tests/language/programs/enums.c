#include <stdio.h>

enum colour { RED, GREEN = 5, BLUE, LAST = BLUE * 2, };
typedef enum { DOWN = -1, UP = 1 << 3 } Direction;

int main(void) {
  int counts[LAST] = {[GREEN] = 1};
  enum colour colour = GREEN;
  Direction direction = DOWN;
  colour++;
  printf("%d %d %zu %zu\n", colour == BLUE, UP, sizeof counts, sizeof colour);
  printf("%d %d\n", direction < 0, colour - 7 < 0);
}
