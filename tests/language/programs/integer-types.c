#include <stdio.h>
#include <limits.h>
#include <stdint.h>

int main(void) {
  printf("%zu %zu %zu %zu %zu\n", sizeof(char), sizeof(short), sizeof(int), sizeof(long), sizeof(long long));
  unsigned char byte = 250;
  byte += 10;
  signed char small = 127;
  small++;
  unsigned short word = -1;
  unsigned whole = 0;
  whole--;
  printf("%d %d %d %u\n", byte, small, word, whole);
  printf("%d %d %ld %lu %lld\n", INT_MIN, CHAR_MAX, LONG_MIN, ULONG_MAX, LLONG_MAX);
  printf("%d %d %u %zu\n", INT8_MIN, UINT16_MAX, UINT32_MAX, SIZE_MAX);
  printf("%zu %zu %zu\n", sizeof(int_fast16_t), sizeof(uint_least8_t), sizeof(intptr_t));
  long unsigned int a = 1;
  short int signed b = -2;
  printf("%lu\n", a + b);
}
