#include <cstdio>
int table[4] = {1, 2, 3, 4};
int &at(int i) { return table[i]; }
void exchange(int &a, int &b) {
  int t = a;
  a = b;
  b = t;
}
void advance(int *&p) { ++p; }
int sum(const int (&a)[4]) { return a[0] + a[1] + a[2] + a[3]; }
int twice(int x) { return 2 * x; }
struct Alias {
  int &target;
  const double &rate;
};
int &first = table[0];
int main() {
  int x = 5, y = 6;
  int &r = x;
  r = y;
  r++;
  printf("%d %d %d\n", x, y, &r == &x);
  exchange(at(0), at(3));
  at(1) += 10;
  int *p = table;
  advance(p);
  printf("%d %d %d\n", first, *p, sum(table));
  const double &converted = x;
  x = 0;
  const int &literal = 42;
  int &&owned = y + 1;
  owned *= 2;
  printf("%.1f %d %d\n", converted, literal, owned);
  (x < y ? x : y) = 9;
  ++ ++x;
  (x = 3) += 4;
  (y++, y) = 20;
  --y -= 2;
  int (&f)(int) = twice;
  double rate = 1.5;
  Alias a{x, rate};
  Alias b = a;
  b.target++;
  printf("%d %d %d %zu %zu\n", x, y, f(4), sizeof(Alias), sizeof r);
}
