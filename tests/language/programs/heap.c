#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int *list = NULL, *zeroed = calloc(3, sizeof *zeroed), **rows = malloc(2 * sizeof *rows);
  for (int count = 0; count < 5; count++) {
    list = realloc(list, (count + 1) * sizeof *list);
    list[count] = count * count;
  }
  rows[0] = realloc(list, 4 * sizeof *list);
  rows[1] = zeroed;
  rows = realloc(rows, 8 * sizeof *rows);
  printf("%d %d\n", rows[0][3], rows[1][2]);
  free(rows[0]);
  free(rows[1]);
  free(rows);
  free(NULL);
  free(malloc(0));
}
