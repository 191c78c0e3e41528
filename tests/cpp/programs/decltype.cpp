#include <cstdio>
template <class T> struct Kind {
  static constexpr const char *name = "value";
};
template <class T> struct Kind<T &> {
  static constexpr const char *name = "lvalue";
};
template <class T> struct Kind<T &&> {
  static constexpr const char *name = "xvalue";
};
#define SHOW(x) printf("%s: %s\n", #x, Kind<decltype(x)>::name)
struct Point {
  int x;
  using Unit = short;
};
template <class A, class B> auto add(A a, B b) -> decltype(a + b) { return a + b; }
int cells[2];
decltype(auto) cell(int i) { return cells[i]; }
int main() {
  int n = 1;
  Point p{2};
  SHOW(n);
  SHOW((n));
  SHOW(n++);
  SHOW(++n);
  SHOW(p.x);
  SHOW((p.x));
  SHOW(*&n);
  SHOW(cells[0]);
  SHOW(static_cast<int &&>(n));
  SHOW(n ? n : 1);
  SHOW(n = 2);
  SHOW("text");
  decltype(p) q = p;
  decltype(p)::Unit unit = 3;
  decltype(Point::x) x = 4;
  cell(1) = 6;
  printf("%d %d %zu %d %d %.1f %zu\n", n, q.x, sizeof unit, x, cells[1], add(1, 2.5), sizeof(add('a', 'b')));
}
