#include <cstdio>
using Row = int[3];
using Compare = bool (*)(int, int);
using Ref = int &;
template <class T> struct Box {
  using value_type = T;
  typedef T *pointer;
  T value;
};
template <class T> using Nested = Box<Box<T>>;
template <class T> using ValueOf = typename T::value_type;
struct Base {
  Base(int n) : secret(n) {}
  Base(int a, int b) : secret(a * b) {}
  void put(int) { puts("int"); }

protected:
  int secret;
};
struct Derived : Base {
  using Base::Base;
  using Base::put;
  using Base::secret;
  void put(double) { puts("double"); }
  int extra = 9;
};
struct Hiding : Base {
  Hiding() : Base(0) {}
  void put(double) { puts("hidden"); }
};
bool less(int a, int b) { return a < b; }
int main() {
  Row row = {1, 2, 3};
  Compare compare = less;
  Ref &r = row[1];
  r = 7;
  Nested<char> box{{'x'}};
  ValueOf<Nested<char>> inner = box.value;
  Box<int>::pointer p = row;
  printf("%d %c %d\n", compare(row[1], row[2]), inner.value, p[1]);
  Derived d(3, 4);
  d.put(1);
  d.put(1.0);
  Hiding().put(1);
  printf("%d %d\n", d.secret, d.extra);
}
