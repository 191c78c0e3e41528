#include <iostream>
#include <utility>
void print() { std::cout << '\n'; }
template <class T, class... Rest> void print(const T &first, const Rest &...rest) {
  std::cout << first << '/' << sizeof...(rest) << ' ';
  print(rest...);
}
template <class... T> auto leftFold(T... n) { return (... - n); }
template <class... T> auto rightFold(T... n) { return (n - ... - 0); }
template <class... T> bool all(T... b) { return (b && ...); }
template <class... T> void each(T... n) {
  ((std::cout << n << ','), ...);
  (std::cout << ... << n);
  int sizes[] = {0, int(sizeof(T))...};
  print(sizes[1], (n + 1)...);
}
template <class... T> struct Tuple {};
template <class H, class... T> struct Tuple<H, T...> : Tuple<T...> {
  H head;
  Tuple(H h, T... t) : Tuple<T...>(t...), head(h) {}
  Tuple<T...> &tail() { return *this; }
};
template <int... N> struct Sum {
  static constexpr int value = (N + ... + 0);
};
struct Made {
  Made(int &, const char *) { print("lvalue"); }
  Made(int &&, const char *) { print("rvalue"); }
};
template <class T, class... A> T make(A &&...a) { return T(std::forward<A>(a)...); }
struct A {
  int a = 1;
};
struct B {
  int b = 2;
};
template <class... Base> struct Mix : Base... {
  Mix() : Base()... {}
};
int main() {
  print(1, "two", 3.5);
  print(leftFold(10, 3, 2), rightFold(10, 3, 2), all(), all(true, 0));
  each(1L, 2.5);
  Tuple<int, char, double> t(1, 'x', 2.5);
  print(t.tail().head, t.tail().tail().head, Sum<1, 2, 3>::value, Mix<A, B>().b);
  int n = 0;
  make<Made>(n, "");
  make<Made>(1, "");
}
