#include <stdio.h>

/* Builds a min-heap by insertion only, and prints it by levels. */
int main(void) {
  int n;
  scanf("%d", &n);
  double h[n + 1];
  for (int i = 1; i <= n; i++) {
    scanf("%lf", &h[i]);
    int k = i;
    while (k > 1) {
      if (h[k >> 1] <= h[k]) break;
      double t = h[k];
      h[k] = h[k >> 1];
      h[k >> 1] = t;
      k >>= 1;
    }
    printf("least so far: %.2f\n", h[1]);
  }
  for (int i = 1; i <= n; i++) {
    printf("%.2f ", h[i]);
    if ((i & (i + 1)) == 0) printf("\n");
  }
  return 0;
}
