#include <stdio.h>

int calls;
int noted(int n) { calls = calls * 10 + n; return n; }

int main(void) {
  int a = 6, b = 3, c, list[4] = {0};
  printf("%d %d %d %d %d\n", a & b, a | b, a ^ b, a << b, ~a);
  printf("%d %d %d\n", 1 + 2 * 3 - 4 / 2, a > b == 1, a & 2 == 2);
  c = a++;
  c += --b;
  a = b = c <<= 1;
  printf("%d %d %d\n", a, b, c);
  noted(0) && noted(1);
  noted(2) || noted(3);
  c = noted(4) ? noted(5) : noted(6);
  c = (noted(7), c + 1);
  printf("%d %d\n", calls, c);
  list[noted(1)] = 5;
  list[noted(1)] += printf("abc");
  list[noted(2)]++;
  printf(" %d %d %d\n", list[1], 2[list], calls);
}
