#include <cstdio>
#include <iostream>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
int say(int n) {
  printf("%d ", n);
  return n;
}
void three(int, int, int) { puts(""); }
void two(Loud, Loud) { printf("call "); }
struct Thing {
  Thing(int = 0, int = 0) {}
  Thing &add(int) { return *this; }
  Thing &operator+(const Thing &) { return *this; }
  Thing &operator<<(int) { return *this; }
  Thing &operator=(int) { return *this; }
  Thing &operator+=(int) { return *this; }
  int operator[](int) { return 0; }
  void operator()(int, int) {}
};
Thing thing;
Thing &get(int n) {
  say(n);
  return thing;
}
void operator-(Thing &, Thing &) {}
int cells[9];
int main() {
  three(say(1), say(2), say(3));
  two(Loud(1), Loud(2));
  puts("");
  Thing round(say(1), say(2)), braced{say(3), say(4)};
  puts("");
  get(1).add(say(2)).add(say(3));
  get(4) << say(5) << say(6);
  puts("");
  get(1) = say(2);
  get(3) += say(4);
  get(5)[say(6)];
  puts("");
  get(1) + get(2);
  get(3) - get(4);
  get(5)(say(6), say(7));
  puts("");
  cells[say(1)] = say(2);
  cells[say(3)] += say(4);
  cells[0] = say(5) + say(6) * say(7);
  puts("");
  int i = 0;
  std::cout << i++ << i++ << say(9) << i << std::endl;
}
