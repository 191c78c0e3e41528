#include <cstdio>
class Cache {
  int value = 3;
  mutable int hits = 0;
  const int limit;

public:
  Cache(int limit) : limit(limit) {}
  int &get() {
    printf("mutable ");
    return value;
  }
  const int &get() const {
    hits++;
    printf("const ");
    return value;
  }
  int count() const { return hits + limit; }
  void kind() & { printf("lvalue "); }
  void kind() const & { printf("const-lvalue "); }
  void kind() && { printf("rvalue "); }
};
void show(int *) { printf("int* "); }
void show(const int *) { printf("const-int* "); }
struct Holder {
  int *p;
  int n;
  void poke() const {
    *p = 8;
    show(p);
    show(&n);
  }
};
const int SIZE = 3;
int sized[SIZE * 2];
int main() {
  Cache c(10);
  const Cache &view = c;
  const Cache *p = &c;
  c.get() = 4;
  view.get();
  printf("%d ", p->get());
  printf("%d\n", c.count());
  c.kind();
  view.kind();
  Cache(1).kind();
  int n = 1;
  const Holder h{&n, 2};
  h.poke();
  const int local = SIZE + 1;
  char text[local] = "abc";
  switch (n) {
  case local * 2:
    printf("%s %zu\n", text, sizeof sized);
  }
}
