#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Test : Loud {
  Test(int id) : Loud(id) {}
  explicit operator bool() const { return id > 0; }
};
int leave(int how) {
  Loud a(1);
  for (Loud b(2); b.id < 4; b.id++) {
    Loud c(5);
    if (how == 0) continue;
    Loud d(6);
    if (how == 1) break;
    if (how == 2) return d.id;
    goto out;
  }
  printf("done ");
out:
  return 0;
}
int main() {
  for (int how = 0; how < 4; how++) {
    leave(how);
    puts("");
  }
  int n = 2;
  while (Test t = n--) printf("body ");
  puts("");
  if (Test t = 0)
    printf("then ");
  else
    printf("else%d ", t.id);
  if (Loud l(7); l.id > 1) printf("init ");
  switch (Loud l(8); l.id) {
  case 8: {
    Loud m(9);
    break;
  }
  default:
    break;
  }
  puts("");
  n = 0;
again:
  Loud repeated(n);
  if (++n < 2) goto again;
  do Loud once(3);
  while (false);
  puts("");
}
