#include <cstdio>
#include <cstdlib>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
Loud first(1);
int computed = first.id + 10;
static Loud pair[2] = {2, 3};
struct Registry {
  static Loud shared;
};
Loud Registry::shared(4);
const Loud last = Loud(5);
Loud &once(int id) {
  static Loud kept(id);
  return kept;
}
void never() { static Loud unused(99); }
int risky(int n) {
  if (n == 0) throw n;
  return n;
}
int retry(int n) {
  static int value = risky(n);
  return value;
}
void goodbye() { printf("atexit "); }
int main() {
  printf("main%d ", computed);
  once(6);
  atexit(goodbye);
  once(7);
  static Loud late(8);
  Loud abandoned(9);
  try {
    retry(0);
  } catch (int) {
    printf("again ");
  }
  printf("%d ", retry(2));
  printf("%d ", retry(3));
  exit(0);
}
