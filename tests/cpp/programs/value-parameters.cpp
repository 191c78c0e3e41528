#include <cstddef>
#include <cstdio>
template <class T, std::size_t N = 4> struct Array {
  T items[N];
  constexpr std::size_t size() const { return N; }
};
template <class T, std::size_t A, std::size_t B>
Array<T, A + B> join(const Array<T, A> &a, const Array<T, B> &b) {
  Array<T, A + B> all;
  for (std::size_t i = 0; i < A + B; i++) all.items[i] = i < A ? a.items[i] : b.items[i - A];
  return all;
}
template <int N> struct Factorial {
  static const long value = N * Factorial<N - 1>::value;
};
template <> struct Factorial<0> {
  enum { value = 1 };
};
enum class Order { Up, Down };
template <Order O, bool Strict> bool before(int a, int b) {
  return a == b ? !Strict : (a < b) == (O == Order::Up);
}
template <char C> void put() { putchar(C); }
template <auto V> int bytes() { return sizeof V; }
int twice(int n) { return 2 * n; }
template <int (*F)(int)> int apply(int n) { return F(n); }
template <class T> constexpr T HALF = T(1) / 2;
int main() {
  auto all = join(Array<int>{1, 2, 3, 4}, Array<int, 1 + 1>{5, 6});
  put<'x'>();
  printf(" %zu %d %ld %d %d %d %d %.1f\n", all.size(), all.items[5], Factorial<15>::value,
         before<Order::Down, true>(2, 1), before<Order::Up, false>(1, 1), bytes<'a'>(), apply<twice>(4),
         HALF<double>);
}
