#include <stdio.h>

int main(void) {
  int minus = -1;
  unsigned one = 1;
  long wide = -1;
  unsigned char byte = 200;
  printf("%d %d %d\n", minus < one, wide < one, minus < sizeof(int));
  printf("%d %d %d %zu\n", byte + byte, ~byte, (char)byte, sizeof(byte + byte));
  printf("%u %ld %lu\n", minus / 2u, (long)(unsigned)minus, (unsigned long)minus);
  printf("%d %d %d %d\n", -7 / 2, -7 % 2, 7 / -2, -7 >> 1);
  printf("%ld %ld\n", (long)(1 ? minus : one), (long)(1 ? minus : wide));
  byte >>= 1;
  byte *= 1.5;
  minus /= one + 1;
  printf("%d %d\n", byte, minus);
}
