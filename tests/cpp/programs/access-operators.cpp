#include <cstdio>
struct Point {
  int x, y;
  int sum() const { return x + y; }
};
struct Pointer {
  Point *p;
  Point *operator->() const {
    printf("-> ");
    return p;
  }
  Point &operator*() const { return *p; }
  int &operator->*(int Point::*member) const { return p->*member; }
};
struct Locked {
  Point *p;
  Pointer operator->() const {
    printf("lock ");
    return {p};
  }
};
struct Bits {
  unsigned word = 0;
  struct Bit {
    unsigned &word;
    int at;
    Bit &operator=(bool on) {
      word = on ? word | 1u << at : word & ~(1u << at);
      return *this;
    }
    operator bool() const { return word >> at & 1; }
  };
  Bit operator[](int at) { return {word, at}; }
};
struct Matrix {
  int cells[2][2];
  int &operator()(int r, int c) { return cells[r][c]; }
  int operator()() const { return cells[0][0] + cells[1][1]; }
  int *operator[](int r) { return cells[r]; }
};
struct Odd {
  int n;
  int operator&() const { return -n; }
  Odd operator,(Odd o) const { return {n * 10 + o.n}; }
  bool operator&&(Odd o) const { return n && o.n; }
  bool operator||(Odd o) const { return n || o.n; }
};
Odd odd(int n) {
  printf("odd%d ", n);
  return {n};
}
int main() {
  Point p{1, 2};
  Pointer q{&p};
  q->x = 5;
  (*q).y++;
  q->*&Point::y += 1;
  printf("%d\n", Locked{&p}->sum());
  Bits bits;
  bits[3] = true;
  bits[1] = !bits[0];
  printf("%u\n", bits.word);
  Matrix m{};
  m(0, 0) = 4;
  m[1][1] = 5;
  printf("%d\n", m());
  odd(0) && odd(1);
  odd(2) || odd(3);
  printf("%d\n", &(odd(4), odd(5)));
}
