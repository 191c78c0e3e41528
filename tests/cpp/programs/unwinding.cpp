#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Bomb {
  Bomb(bool armed = true) {
    if (armed) throw 1;
  }
  ~Bomb() { printf("~Bomb "); }
};
struct Half : Loud {
  Loud a;
  Bomb bomb;
  Loud b;
  Half() : Loud(1), a(2), b(3) {}
  ~Half() { printf("never "); }
};
struct Delegating {
  Delegating(int) {}
  Delegating() : Delegating(1) { throw 1; }
  ~Delegating() { printf("~Delegating "); }
};
struct Third {
  static int made;
  Loud loud;
  Third() : loud(++made) {
    if (made % 3 == 0) throw 1;
  }
};
int Third::made;
struct Careful {
  ~Careful() {
    try {
      throw 2;
    } catch (int) {
      printf("inner ");
    }
  }
};
void descend(int n) {
  Loud here(n);
  if (n == 0) throw 1;
  descend(n - 1);
  Loud never(99);
}
int fail() { throw 1; }
void take(int, Loud) {}
template <class F> void attempt(F f) {
  try {
    f();
  } catch (int) {
    puts("caught");
  }
}
int main() {
  attempt([] { descend(2); });
  attempt([] { Half h; });
  attempt([] { new Half; });
  attempt([] { Delegating d; });
  attempt([] { Third list[4]; });
  attempt([] { new Third[4]; });
  attempt([] { take(fail(), Loud(5)); });
  attempt([] {
    Careful c;
    Bomb safe(false);
    (void)Loud(6).id, fail();
  });
}
