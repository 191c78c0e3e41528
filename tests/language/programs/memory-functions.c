#include <stdio.h>
#include <string.h>

int main(void) {
  int list[5] = {1, 2, 3, 4, 5}, copy[5];
  memcpy(copy, list, sizeof list);
  memmove(list + 1, list, 3 * sizeof *list);
  printf("%d %d %d\n", list[3], memcmp(list, copy, 4), memcmp(list, copy, sizeof list) < 0);
  memset(copy, -1, sizeof copy);
  printf("%d %s\n", copy[4], (char *)memchr("a=b", '=', 3));
}
