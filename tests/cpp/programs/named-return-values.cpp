#include <cstdio>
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
Loud single() {
  Loud before(1), result(2), after(3);
  return result;
}
Loud twice(bool early) {
  Loud result(4);
  if (early) return result;
  result.id++;
  return result;
}
Loud either(bool first) {
  Loud a(6), b(7);
  if (first) return a;
  return b;
}
Loud mixed(bool named) {
  Loud a(8);
  if (named) return a;
  return Loud(9);
}
Loud inner() {
  {
    Loud a(10);
    return a;
  }
}
Loud conditional(bool first) {
  Loud a(11), b(12);
  return first ? a : b;
}
Loud constant() {
  const Loud a(13);
  return a;
}
Loud kept() {
  static Loud a(14);
  return a;
}
Loud failing() {
  Loud a(15);
  if (a.id) throw 1;
  return a;
}
Loud guarded(bool none) {
  if (none) return Loud(16);
  Loud a(17);
  return a;
}
Loud bracketed() {
  Loud a(18);
  return (a);
}
struct Child : Loud {
  Child() : Loud(19) {}
};
Loud sliced() {
  Child c;
  return c;
}
int main() {
  single();
  puts("");
  twice(true);
  twice(false);
  puts("");
  either(true);
  puts("");
  mixed(true);
  mixed(false);
  puts("");
  inner();
  puts("");
  conditional(false);
  puts("");
  constant();
  kept();
  puts("");
  try {
    failing();
  } catch (int) {
    puts("caught");
  }
  guarded(false);
  puts("");
  bracketed();
  puts("");
  sliced();
  puts("");
}
