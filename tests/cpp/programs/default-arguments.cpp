#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
int counter = 0;
int next() { return ++counter; }
void show(int a, int b, int c = 3);
void show(int a, int b = next(), int c);
void show(int a, int b, int c) { printf("%d %d %d\n", a, b, c); }
void take(const Loud &loud = Loud(7), Loud other = 8) { printf("take%d,%d ", loud.id, other.id); }
struct Base {
  static const int STEP = 5;
  virtual void go(int n = STEP) { printf("base %d\n", n); }
  void pad(int n = later(), char c = '*');
  static int later() { return 2; }
};
void Base::pad(int n, char c) {
  while (n--) putchar(c);
}
struct Derived : Base {
  void go(int n = 6) override { printf("derived %d\n", n); }
};
template <class T> T orZero(T value = T()) { return value; }
int main() {
  int counter = 100;
  show(counter);
  show(1);
  show(1, 9);
  show(1, 9, 8);
  take();
  puts("");
  take(1);
  puts("");
  Derived d;
  Base &b = d;
  b.go();
  d.go();
  b.pad();
  b.pad(1, '-');
  printf("%.1f\n", orZero<double>());
}
