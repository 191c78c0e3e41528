#include <stdio.h>

int main(void) {
  double a[4][4] = {{0, 2, 1, 0}, {1, 0, 0, 3}, {4, 1, 0, 0}, {0, 0, 5, 2}};
  double b[4] = {7, 13, 6, 23}, x[4];
  int row[4] = {0, 1, 2, 3};
  for (int k = 0; k < 4; k++) {
    int p = k;
    while (a[row[p]][k] == 0) p++;
    int t = row[k];
    row[k] = row[p];
    row[p] = t;
    for (int i = k + 1; i < 4; i++) {
      if (a[row[i]][k] == 0) continue;
      double f = a[row[i]][k] / a[row[k]][k];
      for (int j = k; j < 4; j++) a[row[i]][j] -= f * a[row[k]][j];
      b[row[i]] -= f * b[row[k]];
    }
  }
  for (int i = 3; i >= 0; i--) {
    x[i] = b[row[i]];
    for (int j = i + 1; j < 4; j++) x[i] -= a[row[i]][j] * x[j];
    x[i] /= a[row[i]][i];
    printf("x%d = %.2f\n", i, x[i]);
  }
  return 0;
}
