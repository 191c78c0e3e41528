#include <stdio.h>

int isOdd(unsigned n);
int isEven(unsigned n) { return n == 0 || isOdd(n - 1); }
int isOdd(unsigned n) { return n != 0 && isEven(n - 1); }
long sum(int n) { return n ? n + sum(n - 1) : 0; }
int ackermann(int m, int n) { return !m ? n + 1 : ackermann(m - 1, n ? ackermann(m, n - 1) : 1); }

int main(void) { printf("%d %ld %d\n", isEven(11), sum(10000), ackermann(2, 3)); }
