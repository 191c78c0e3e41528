#include <stdio.h>

int main(void) {
  int a, b, c, count;
  unsigned hex;
  long wide;
  short narrow;
  float single;
  double real;
  char letter, word[6], rest[40];
  count = scanf("%d,%i %i %x %ld %hd", &a, &b, &c, &hex, &wide, &narrow);
  printf("%d: %d %d %d %u %ld %d\n", count, a, b, c, hex, wide, narrow);
  count = scanf("%f%lf %c%*d %5s%[^\n]", &single, &real, &letter, word, rest);
  printf("%d: %g %g %c %s [%s]\n", count, single, real, letter, word, rest);
  count = scanf("%d", &a);
  scanf("%[a-z]%2d%d%c", word, &a, &b, &letter);
  printf("%d: %s %d %d %d\n", count, word, a, b, letter);
  printf("%d\n", scanf("%d", &a));
}
