#include <cstdio>
struct Empty {};
struct OnEmpty : Empty {
  int n;
};
struct HoldsEmpty {
  Empty e;
  int n;
};
struct Clash : Empty {
  Empty e;
  char c;
};
struct Plain {
  int n;
  char c;
};
struct OnPlain : Plain {
  char d;
};
struct Built {
  int n;
  char c;
  Built() {}
};
struct OnBuilt : Built {
  char d;
};
class Hidden {
  int n;
  char c;
};
struct OnHidden : Hidden {
  char d;
};
struct Virtual {
  int n;
  virtual ~Virtual() {}
};
struct OnVirtual : Virtual {
  int m;
};
struct Late : Plain {
  virtual void f() {}
};
struct Second : Plain, Virtual {
  char d;
};
struct Other {
  virtual void g() {}
  char c;
};
struct Two : Virtual, Other {
  short s;
};
struct Packed {
  unsigned a : 3, b : 6;
  bool flag : 1;
  static int shared;
  void method() {}
};
template <class T, class M> long offset(T &object, M &member) { return (char *)&member - (char *)&object; }
#define SIZE(T) printf("%s %zu %zu\n", #T, sizeof(T), alignof(T))
int main() {
  SIZE(Empty);
  SIZE(OnEmpty);
  SIZE(HoldsEmpty);
  SIZE(Clash);
  SIZE(OnPlain);
  SIZE(OnBuilt);
  SIZE(OnHidden);
  SIZE(Virtual);
  SIZE(OnVirtual);
  SIZE(Late);
  SIZE(Second);
  SIZE(Two);
  SIZE(Packed);
  OnBuilt b;
  Late l;
  Second s;
  Two t;
  printf("%ld %ld %ld %ld %ld\n", offset(b, b.d), offset(l, l.n), offset(s, s.c), offset(t, t.c),
         offset(t, t.s));
  b.n = 1;
  b.c = 'c';
  b.d = 'd';
  OnBuilt other;
  other.d = 'x';
  static_cast<Built &>(other) = b;
  printf("%c%c\n", other.c, other.d);
}
