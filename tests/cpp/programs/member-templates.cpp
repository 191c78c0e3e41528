#include <cstdio>
template <class T> class Box {
  T item;
  template <class> friend class Box;

public:
  Box(T item) : item(item) {}
  Box(const Box &other) : item(other.item) { printf("copy "); }
  template <class U> Box(const Box<U> &other) : item(other.item) { printf("convert "); }
  template <class U> U as() const { return U(item); }
  template <class F> auto map(F f) const -> Box<decltype(f(item))>;
  template <class U> Box &operator+=(U more);
  template <class U> struct Rebind {
    using type = Box<U>;
  };
};
template <class T> template <class F> auto Box<T>::map(F f) const -> Box<decltype(f(item))> {
  return f(item);
}
template <class T> template <class U> Box<T> &Box<T>::operator+=(U more) {
  item += more;
  return *this;
}
template <class B> int viaChar(const B &box) {
  typename B::template Rebind<char>::type small = box;
  return small.template as<int>();
}
struct Sizes {
  template <class T> static int of() { return sizeof(T); }
};
int main() {
  Box<double> a = 65.7;
  Box<int> b = a;
  Box<int> c = b;
  c += 1.9;
  printf("%c %.1f ", c.as<char>(), b.map([](int n) { return n / 2.0; }).as<double>());
  printf("%d %d\n", viaChar(a), Sizes::of<short>());
}
