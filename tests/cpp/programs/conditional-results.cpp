#include <cstdio>
struct Number {
  int value;
  Number(int n) : value(n) {}
  Number operator*(Number other) const { return value * other.value; }
};
Number power(Number base, int n) { return n ? power(base * base, n / 2) * (n & 1 ? base : 1) : 1; }
int main() { printf("%d %d\n", power(3, 5).value, power(2, 0).value); }
