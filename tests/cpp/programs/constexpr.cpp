#include <cstdio>
constexpr int square(int n) { return n * n; }
constexpr long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
constexpr int bits(unsigned n) {
  int count = 0;
  for (; n; n >>= 1) count++;
  return count;
}
constexpr double PI = 3.14159;
constexpr int PRIMES[] = {2, 3, 5};
template <int N> struct Fixed {
  static constexpr int size = N;
};
struct Point {
  int x, y;
  constexpr Point(int x, int y) : x(x), y(y) {}
  constexpr int sum() const { return x + y; }
};
template <class T> int describe(T value) {
  if constexpr (sizeof(T) == 8)
    return *value;
  else
    return value;
}
static_assert(square(3) == 9, "square");
static_assert(sizeof(Point) == 8);
int main() {
  int grid[square(2)];
  constexpr long f = fibonacci(10);
  int n = 7;
  constexpr Point p(1, 2);
  printf("%zu %ld %d %d %.2f %d\n", sizeof grid, f, Fixed<bits(255)>::size, square(n), PI * 2, PRIMES[n % 3]);
  printf("%d %d %d\n", p.sum(), describe(&n), describe('a'));
}
