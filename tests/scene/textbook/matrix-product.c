#include <stdlib.h>

int **create(int rows, int columns) {
  int **m = malloc(rows * sizeof *m);
  for (int r = 0; r < rows; r++) m[r] = calloc(columns, sizeof **m);
  return m;
}
void destroy(int **m, int rows) {
  for (int r = 0; r < rows; r++) free(m[r]);
  free(m);
}
void multiply(int **a, int **b, int **product, int n) {
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      for (int k = 0; k < n; k++) product[i][j] += a[i][k] * b[k][j];
}

int main(void) {
  int **a = create(3, 3), **b = create(3, 3), **c = create(3, 3);
  for (int i = 0; i < 9; i++) {
    a[i / 3][i % 3] = i + 1;
    b[i / 3][i % 3] = 9 - i;
  }
  multiply(a, b, c, 3);
  destroy(a, 3);
  destroy(b, 3);
  destroy(c, 3);
  return 0;
}
