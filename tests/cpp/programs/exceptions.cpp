#include <cstdio>
#include <stdexcept>
struct Problem {
  virtual const char *name() const { return "problem"; }
};
struct Tagged {
  int tag = 4;
};
struct Overflow : Tagged, Problem {
  const char *name() const override { return "overflow"; }
};
struct Full : std::runtime_error {
  int size;
  Full(int size) : runtime_error("full"), size(size) {}
};
Overflow shared;
void raise(int kind) {
  switch (kind) {
  case 0:
    throw 1;
  case 1:
    throw 'c';
  case 2:
    throw "text";
  case 3:
    throw Overflow();
  case 4:
    throw &shared;
  case 5:
    throw Full(8);
  case 6:
    throw std::out_of_range("range");
  case 7:
    throw 2.5f;
  }
}
int checked(int n) { return n > 0 ? n : throw n; }
void safe() noexcept {}
int main() {
  for (int kind = 0; kind < 9; kind++) {
    try {
      raise(kind);
      puts("nothing");
    } catch (long) {
      puts("long");
    } catch (int n) {
      printf("int %d\n", n);
    } catch (const char c) {
      printf("char %c\n", c);
    } catch (const char *s) {
      puts(s);
    } catch (const Problem &p) {
      puts(p.name());
    } catch (const Problem *p) {
      printf("pointer to %s\n", p->name());
    } catch (Full &f) {
      printf("%s %d\n", f.what(), f.size);
    } catch (const std::exception &e) {
      puts(e.what());
      continue;
    } catch (...) {
      puts("something");
    }
  }
  try {
    raise(3);
  } catch (Problem sliced) {
    puts(sliced.name());
  }
  try {
    checked(-3);
  } catch (int n) {
    printf("%d %d %d\n", n, noexcept(safe()), noexcept(raise(0)));
  }
}
