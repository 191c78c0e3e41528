#include <stdio.h>

#define N 40
int spf[N + 1]; /* smallest prime factor */

void factor(int x) {
  printf("%d =", x);
  while (x > 1) {
    printf(" %d", spf[x]);
    x /= spf[x];
  }
  printf("\n");
}

int main(void) {
  for (int i = 0; i <= N; i++) spf[i] = i;
  for (int i = 2; i * i <= N; i++) {
    if (spf[i] != i) continue;
    for (int j = 2 * i; j <= N; j += i)
      if (spf[j] == j) spf[j] = i;
  }
  factor(32);
  factor(36);
  factor(37);
  return 0;
}
