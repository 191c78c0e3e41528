#include <cstdio>
#include <new>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Plain {
  int a;
  double b;
};
struct Suicidal {
  Loud member{9};
  void release() { delete this; }
};
int main() {
  int *a = new int(5), *b = new int(), *c = new int;
  *c = 1;
  const char **d = new const char *("text");
  auto *e = new auto(2.5);
  Plain *p = new Plain(), *q = new Plain{1, 2};
  Loud *l = new Loud(1), *m = new (std::nothrow) Loud;
  printf("%d %d %s %.1f %d %.1f\n", *a, *b, *d, *e, p->a, q->b);
  delete a;
  delete b;
  delete c;
  delete d;
  delete e;
  delete p;
  delete q;
  delete l;
  ::delete m;
  l = nullptr;
  delete l;
  (new Suicidal)->release();
  void *raw = ::operator new(16);
  ::operator delete(raw);
}
