#include <cstdio>
struct Base {};
struct Middle : Base {};
struct Leaf : Middle {};
enum Colour { RED };
void f(int) { printf("int "); }
void f(long) { printf("long "); }
void f(unsigned) { printf("unsigned "); }
void f(double) { printf("double "); }
void f(char) { printf("char "); }
void f(bool) { printf("bool "); }
void f(const char *) { printf("text "); }
void f(void *) { printf("void* "); }
void g(Base *) { printf("base "); }
void g(Middle *) { printf("middle "); }
void g(...) { printf("any "); }
void h(int &) { printf("& "); }
void h(const int &) { printf("const& "); }
void h(int &&) { printf("&& "); }
void k(int, double) { printf("id "); }
void k(double, double) { printf("dd "); }
int main() {
  short s = 1;
  int n = 2;
  const int c = 3;
  unsigned char u = 4;
  f(s);
  f(1L);
  f(1u);
  f(1.f);
  f('a');
  f('a' + 1);
  f(n < 2);
  f("x");
  f(&n);
  f(RED);
  f(u);
  f(!n);
  f(n ? 'a' : 'b');
  f(+'a');
  puts("");
  Leaf leaf;
  Base base;
  g(&leaf);
  g(&base);
  g(1.5);
  puts("");
  h(n);
  h(c);
  h(n + 1);
  h(s);
  h(++n);
  h(n++);
  k(s, 1);
  k(1.f, 1);
  puts("");
  void (*chosen)(double) = f;
  chosen(1);
  static_cast<void (*)(char)>(f)(1);
  printf("%zu %zu\n", sizeof 'a', sizeof(n == n));
}
