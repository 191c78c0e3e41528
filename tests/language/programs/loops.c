#include <stdio.h>

int main(void) {
  int i, j, n = 0;
  for (i = 0, j = 9; i < j; i++, j--) {
    if (i == 1) continue;
    for (int i = 0;; i++)
      if (i == 2) break;
      else n++;
  }
  do {
    if (n % 2) continue;
    printf("%d ", n);
  } while (--n > 0);
  while (n++ < 3);
  if (n)
    if (!n) puts("inner");
    else printf("%d %d %d\n", i, j, n);
}
