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
struct Base {
  Loud base{1};
};
struct Whole : Base {
  Loud one{2};
  int plain = 5;
  Loud many[2] = {3, 4};
};
struct OldStyle {
  Loud member{6};
  ~OldStyle() {}
};
struct Fixed {
  const Loud member{7};
};
int main() {
  Whole a;
  puts("");
  Whole b = a;
  puts("");
  Whole c = std::move(a);
  puts("");
  a = b;
  puts("");
  b = std::move(c);
  puts("");
  Base sliced = b;
  sliced = a;
  puts("");
  OldStyle d;
  OldStyle e = std::move(d);
  e = std::move(d);
  puts("");
  Fixed f;
  Fixed g = std::move(f);
  puts("");
}
