#include <stdio.h>

int main(void) {
  printf("%d %d %d %d\n", 0x1F, 017, 0b101, 0);
  printf("%zu %zu %zu %zu\n", sizeof 2147483648, sizeof 0xFFFFFFFF, sizeof 'a', sizeof 1.f);
  printf("%d %d %d %d %d %d\n", '\n', '\0', '\x41', '\101', '\'', '\377');
  printf("%g %g %g %g\n", .5, 5., 1e-3, 2.5E+2f);
  printf("tab\t\"quoted\" back\\slash\b \?" " joined \u00e9 é\n");
  printf("one \
line %zu\n", sizeof "a\0b");
}
