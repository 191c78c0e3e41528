#include <cstdio>
struct T {
  int n;
  T(int n = 0) : n(n) { printf("T%d ", n); }
  T operator*(int k) { return n * k; }
  void show() { printf("show%d ", n); }
};
template <int N> int value(int k) { return N + k; }
template <class A> struct Box {
  A item;
};
struct stat {
  int size;
};
int stat(int n) { return n + 1; }
int main() {
  int a = 1, b = 2, c = 3;
  T function();
  T(x);
  T(a).show();
  T(b) * c;
  T y((T(c)));
  T(*pointer)[2] = nullptr;
  puts("");
  printf("%d %d %d %d\n", a<b> c, value<1>(c), value<(3 > 2)>(0), value<(8 >> 1)>(0));
  {
    int T = 4;
    T *a;
    printf("%d\n", T);
  }
  Box<Box<int>> nested{{5}};
  Box<int (*)(int)> callback{stat};
  struct stat s{6};
  printf("%d %d %d %d %d\n", nested.item.item >> 1, callback.item(s.size), (a)-b, (int)-b, !pointer);
  int final = 1, override = 2;
  int(parenthesised) = final + override;
  unsigned u(4), v(u + 1);
  printf("%d %u\n", parenthesised, v);
}
