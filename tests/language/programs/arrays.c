#include <stdio.h>

int cube[2][3][4];

int trace(int rows, int (*matrix)[3]) { return rows ? matrix[rows - 1][rows - 1] + trace(rows - 1, matrix) : 0; }
size_t decayed(int list[10]) { return sizeof(&list[0]); }

int main(void) {
  int matrix[][3] = {{1, 2, 3}, {4, 5}, 7, 8, 9}, sum = 0;
  cube[1][2][3] = 5;
  for (int *p = matrix[0]; p < matrix[3] && p != &matrix[3][0]; p++) sum += *p;
  printf("%zu %zu %zu %zu\n", sizeof cube, sizeof cube[0], sizeof matrix / sizeof *matrix, decayed(matrix[0]));
  printf("%d %d %d %d\n", trace(3, matrix), sum, ((int *)cube)[23], *(*(matrix + 1) + 1));
}
