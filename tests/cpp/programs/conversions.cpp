#include <cstdio>
struct Fraction {
  int top, bottom;
  Fraction(int top, int bottom = 1) : top(top), bottom(bottom) { printf("from%d ", top); }
  operator double() const {
    printf("to-double ");
    return 1.0 * top / bottom;
  }
};
struct Handle {
  int *p;
  explicit operator bool() const { return p; }
};
struct Text {
  char letters[4];
  operator const char *() const { return letters; }
};
struct Cell {
  int n;
  operator int &() { return n; }
};
struct Celsius {
  int degrees;
};
struct Kelvin {
  int degrees;
  operator Celsius() const { return {degrees - 273}; }
};
struct Anything {
  template <class T> operator T() const { return T(sizeof(T)); }
};
int topOf(const Fraction &f) { return f.top; }
Fraction three() { return 3; }
int main() {
  Fraction half(1, 2);
  double d = half + 1;
  int truncated = three();
  printf("%.1f %d\n", d, truncated);
  half = 5;
  printf("%d\n", topOf('a'));
  Handle none{nullptr}, some{&truncated};
  if (some && !none) printf("%d\n", none ? 1 : 2);
  Text text{"abc"};
  puts(text);
  printf("%c %c\n", text[1], *text);
  Cell cell{1};
  cell += 2;
  int &inside = cell;
  inside++;
  int list[5] = {0, 0, 0, 0, 9};
  switch (cell) {
  case 4:
    printf("%d %d\n", list[cell], cell < 5);
  }
  Celsius c = Kelvin{300};
  long wide = Anything();
  short narrow = Anything();
  printf("%d %ld %d\n", c.degrees, wide, narrow);
}
