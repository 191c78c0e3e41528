#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Base {
  Loud inBase;
  Base(int id) : inBase(id) { printf("Base "); }
  ~Base() { printf("~Base "); }
};
struct Whole : Base {
  Loud a = 1;
  Loud b{2};
  Loud c;
  int sum = a.id + b.id;
  int zeros[2];
  Loud pair[2];
  const int fixed;
  int &alias;
  Whole() : alias(sum), c(3), fixed(4), b(20), Base(9), zeros(), pair{5, 6} {
    printf("Whole%d ", alias + zeros[1]);
  }
  Whole(int a) : Whole() {
    this->a.id = a;
    printf("delegated ");
  }
  ~Whole() { printf("~Whole "); }
};
struct Shadow {
  int n, m;
  Shadow(int n) : n(n + 1), m(this->n * n) {}
};
struct Plain {
  int n;
  Loud loud;
};
int main() {
  {
    Whole w;
  }
  puts("");
  {
    Whole w(7);
  }
  puts("");
  Shadow s(3);
  Plain p = Plain();
  printf("%d %d %d\n", s.n, s.m, p.n);
}
