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
void sink(Loud) { printf("sink "); }
void which(const Loud &) { printf("lvalue "); }
void which(Loud &&named) {
  printf("rvalue ");
  which(named);
}
template <class T> void relay(T &&value) { which(std::forward<T>(value)); }
struct Owner {
  Loud kept;
  Owner(Loud given) : kept(std::move(given)) {}
  Loud give() { return kept; }
};
Loud pass(Loud parameter) { return parameter; }
Owner wrap() {
  Owner owner(8);
  return std::move(owner);
}
int main() {
  Loud a(1);
  const Loud fixed(2);
  sink(a);
  sink(std::move(a));
  sink(std::move(fixed));
  puts("");
  std::move(a);
  relay(a);
  relay(Loud(3));
  puts("");
  Owner owner(Loud(4));
  owner.give();
  puts("");
  Loud b = pass(5);
  std::swap(a, b);
  puts("");
  Loud c = wrap().kept;
  puts("");
}
