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
void local() {
  Loud thrown(1);
  throw thrown;
}
void again() { throw; }
int fromHandler() {
  try {
    throw Loud(6);
  } catch (Loud &e) {
    return e.id;
  }
}
int main() {
  try {
    throw Loud(2);
  } catch (Loud &e) {
    printf("caught ");
  }
  puts("");
  try {
    local();
  } catch (Loud e) {
    printf("caught ");
  }
  puts("");
  try {
    try {
      throw Loud(3);
    } catch (Loud &e) {
      e.id = 30;
      again();
    }
  } catch (const Loud &e) {
    printf("caught%d ", e.id);
  }
  puts("");
  try {
    try {
      throw Loud(4);
    } catch (Loud &e) {
      throw e;
    }
  } catch (...) {
    printf("caught ");
  }
  puts("");
  try {
    throw Loud(5);
  } catch (Loud &outer) {
    try {
      throw Loud(50);
    } catch (Loud &inner) {
      printf("%d ", outer.id + inner.id);
    }
    printf("between ");
  }
  puts("");
  fromHandler();
  for (;;) try {
      throw Loud(7);
    } catch (...) {
      break;
    }
  puts("");
  Loud outside(8);
  try {
    throw outside;
  } catch (...) {
  }
  puts("");
}
