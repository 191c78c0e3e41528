#include <stdio.h>

/* Friend circles. A person with boss 0 leads a circle. */
int main(void) {
  int boss[9] = {0};
  int p, q, circles = 8;

  while (scanf("%d %d", &p, &q) == 2) {
    int i = p, j = q;
    while (boss[i])
      i = boss[i];
    while (boss[j])
      j = boss[j];
    if (i == j) {
      printf("%d and %d already meet\n", p, q);
      continue;
    }
    boss[j] = i;
    circles--;
  }
  printf("%d circles\n", circles);
  for (p = 1; p <= 8; p++)
    if (!boss[p]) printf("leader %d\n", p);
  return 0;
}
