#include <cstdio>
template <class F> int apply(F f, int n) { return f(f(n)); }
auto adder(int n) {
  return [n](int m) { return n + m; };
}
auto triple = [](int n) { return 3 * n; };
int main() {
  int (*plain)(int) = [](int n) { return n + 1; };
  auto half = [](int n) -> double {
    if (n < 0) return 0;
    return n / 2.0;
  };
  auto larger = [](auto a, const auto &b) { return a > b ? a : b; };
  auto factorial = [](auto &&self, int n) -> int { return n ? n * self(self, n - 1) : 1; };
  auto sum = [](auto... n) { return (n + ...); };
  printf("%d %.1f %d %.1f %d\n", plain(1), half(3), larger(1, 2), larger(2.5, 1), factorial(factorial, 5));
  printf("%d %d %d %d\n", apply(adder(4), 1), apply(triple, 1), [] { return 7; }(), sum(1, 2, 3));
  int cell = 0;
  auto at = [&]() -> int & { return cell; };
  at() = 5;
  auto step = [](int by = 2) {
    static int total;
    return total += by;
  };
  step();
  printf("%d %d %zu\n", cell, step(3), sizeof triple);
}
