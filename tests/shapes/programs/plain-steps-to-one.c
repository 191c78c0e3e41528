#include <stdio.h>

/* Fewest steps down to 1, by subtracting 1 or dividing by 2 or 3. */
int best[21];

int min(int a, int b) {
  return a < b ? a : b;
}

int main(void) {
  int ones[16] = {0};
  best[1] = 0;
  for (int i = 2; i <= 20; i++) {
    best[i] = best[i - 1] + 1;
    if (i % 2 == 0)
      best[i] = min(best[i], best[i / 2] + 1);
    if (i % 3 == 0)
      best[i] = min(best[i], best[i / 3] + 1);
  }
  printf("%d steps\n", best[20]);
  for (int i = 1; i < 16; i++) {
    ones[i] = ones[i >> 1] + (i & 1);
    printf("%d has %d one bits\n", i, ones[i]);
  }
  return 0;
}
