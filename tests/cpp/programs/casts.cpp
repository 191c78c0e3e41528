#include <cstdint>
#include <cstdio>
struct A {
  int a = 1;
};
struct B {
  int b = 2;
};
struct C : A, B {
  int c = 3;
};
struct Metres {
  double value;
  explicit Metres(double v) : value(v) {}
  explicit operator int() const { return value; }
};
void bump(const int &n) { const_cast<int &>(n)++; }
int main() {
  printf("%d %.2f %c %d\n", static_cast<int>(3.9), static_cast<double>(7) / 2, char(66), int(-2.5) + int());
  C c;
  B *b = &c;
  C *back = static_cast<C *>(b);
  C &whole = static_cast<C &>(*b);
  printf("%ld %d %d %d\n", reinterpret_cast<char *>(b) - reinterpret_cast<char *>(&c), back->a, whole.c,
         b == &c);
  C *none = nullptr;
  B *stillNone = none;
  printf("%d %d\n", !stillNone, !static_cast<C *>(stillNone));
  int n = 0x01020304;
  bump(n);
  void *raw = &n;
  auto address = reinterpret_cast<std::uintptr_t>(raw);
  printf("%x %d %d\n", *static_cast<int *>(raw), reinterpret_cast<unsigned char &>(n),
         *reinterpret_cast<int *>(address) == n);
  printf("%d %d\n", static_cast<int>(static_cast<Metres>(2.5)), (int)(Metres)4);
  static_cast<void>(n);
}
