#include <cstdio>
#include <utility>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  Loud(Loud &&other) noexcept : id(other.id) {
    other.id = -id;
    printf("move%d ", id);
  }
  Loud &operator=(const Loud &other) {
    printf("%d=copy%d ", id, other.id);
    id = other.id;
    return *this;
  }
  Loud &operator=(Loud &&other) noexcept {
    printf("%d=move%d ", id, other.id);
    id = other.id;
    return *this;
  }
  ~Loud() { printf("end%d ", id); }
};
struct Counter {
  int count = 0;
  auto live() {
    return [this] { return ++count; };
  }
  auto snapshot() {
    return [*this]() mutable { return ++count; };
  }
  int implicit() {
    return [=] { return twice(); }();
  }
  int twice() const { return 2 * count; }
};
int main() {
  int a = 1, b = 2;
  auto byValue = [=] { return a + b; };
  auto byReference = [&] { return a + b; };
  auto mixed = [=, &b] { b += a; };
  a = 10;
  mixed();
  printf("%d %d %zu %zu\n", byValue(), byReference(), sizeof byValue, sizeof byReference);
  auto next = [n = 0]() mutable { return ++n; };
  next();
  auto fork = next;
  next();
  printf("%d %d\n", next(), fork());
  auto nested = [&a, b] { return [&a, b](int c) { return a++ + b + c; }; };
  printf("%d ", nested()(100));
  printf("%d\n", a);
  {
    Loud x(1), y(2);
    auto copies = [x] { return x.id; };
    auto moves = [z = std::move(y), &alias = x] { return z.id + alias.id; };
    auto again = copies;
    printf("%d ", again() + moves());
  }
  Counter c;
  auto live = c.live();
  live();
  auto snapshot = c.snapshot();
  snapshot();
  snapshot();
  int list[2] = {4, 5};
  auto whole = [list] { return list[1]; };
  list[1] = 0;
  const int fixed = 3;
  printf("\n%d %d %d %d\n", c.count, c.implicit(), whole(), [] { return fixed; }());
}
