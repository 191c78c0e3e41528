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
Loud make(int id) { return Loud(id); }
Loud relay(int id) { return make(id); }
Loud choose(bool first) { return first ? make(1) : Loud(2); }
void take(Loud loud) { printf("take%d ", loud.id); }
struct Holder {
  Loud member;
  Holder() : member(make(3)) {}
};
struct Self {
  Self *self;
  Self() : self(this) {}
  Self(const Self &) : self(nullptr) {}
};
Self makeSelf() { return Self(); }
int main() {
  {
    Loud a = Loud(Loud(relay(4)));
    Loud b = choose(false);
  }
  puts("");
  take(make(5));
  take(6);
  take({7});
  puts("");
  {
    Holder h;
    Loud list[] = {make(8), 9};
    delete new Loud(make(10));
  }
  puts("");
  {
    Loud a(11);
    Loud b = a.id ? a : make(12);
    Loud c = (a.id, make(13));
    a = make(14);
    Loud d = static_cast<Loud>(a);
  }
  puts("");
  Self s = makeSelf();
  printf("%d\n", s.self == &s);
}
