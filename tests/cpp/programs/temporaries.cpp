#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
const Loud &same(const Loud &loud) { return loud; }
int idOf(Loud loud) { return loud.id; }
struct Pair {
  Loud a, b;
};
struct View {
  const Loud &seen;
};
int result() {
  Loud local(20);
  return Loud(21).id;
}
int main() {
  printf("%d ", same(Loud(1)).id + Loud(2).id);
  puts("");
  idOf(3), printf("after ");
  puts("");
  {
    const Loud &kept = Loud(4);
    Loud &&also = 5;
    const int &part = Pair{6, 7}.b.id;
    View view{Loud(8)};
    printf("%d ", kept.id + also.id + part + view.seen.id);
  }
  puts("");
  for (int i = 0; i < 2; i++) {
    bool b = i && Loud(9).id;
    int n = b ? Loud(10).id : Loud(11).id;
    printf("%d ", n);
  }
  puts("");
  if (Loud(12).id) printf("then ");
  for (int i = 0; i < Loud(1).id; i += Loud(2).id) printf("body ");
  switch (Loud(13).id) {
  default:
    printf("case ");
  }
  result();
  Loud{14};
  int a = Loud(15).id, b = Loud(16).id;
  printf("%d\n", a + b);
}
