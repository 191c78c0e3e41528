#include <cstdio>
template <class T> struct Name {
  static const char *get() { return "other"; }
};
#define NAME(T)                                                                                              \
  template <> struct Name<T> {                                                                               \
    static const char *get() { return #T; }                                                                  \
  }
NAME(int);
NAME(int &);
NAME(const int &);
NAME(int &&);
NAME(int *);
NAME(const int *);
NAME(double);
NAME(const char *);
NAME(long);
#define SHOW(x) printf("%s: %s\n", #x, Name<decltype(x)>::get())
int global = 1;
auto half(int n) { return n / 2.0; }
auto &place() { return global; }
auto wide(int n) -> long { return n; }
auto factorial(int n) {
  if (n < 2) return 1;
  return n * factorial(n - 1);
}
int main() {
  const int c = 2;
  int n = 3, list[2] = {4, 5};
  auto a = c;
  auto &b = c;
  auto &&d = n;
  auto &&e = 1;
  auto f = list;
  auto *g = &c;
  auto h = "text";
  auto i{7};
  auto j = place(), *k = &j;
  SHOW(a);
  SHOW(b);
  SHOW(d);
  SHOW(e);
  SHOW(f);
  SHOW(g);
  SHOW(h);
  SHOW(i);
  SHOW(k);
  SHOW(half(1));
  SHOW(place());
  SHOW(wide(1));
  auto &whole = list;
  place() = 8;
  printf("%zu %d %d %d\n", sizeof whole, global, j, factorial(5));
}
