#include <cstdio>
struct Ticket {
  static int issued;
  static const int LIMIT = 3;
  static constexpr double PRICE = 1.5;
  inline static int live = 0;
  static int history[LIMIT];
  static Ticket first;
  static const char *const NAME;
  int number;
  Ticket() : number(++issued) { live++; }
  ~Ticket() { live--; }
  static int left() { return LIMIT - issued; }
};
int Ticket::issued = LIMIT - 3;
int Ticket::history[LIMIT] = {7};
Ticket Ticket::first;
const char *const Ticket::NAME = "ticket";
template <class T> struct Count {
  static int n;
};
template <class T> int Count<T>::n = sizeof(T);
Ticket &noisy() {
  printf("evaluated ");
  return Ticket::first;
}
int main() {
  Ticket a;
  {
    Ticket b;
    printf("%d %d\n", b.live, (&b)->left());
  }
  int (*left)() = &Ticket::left;
  int *issued = &Ticket::issued;
  noisy().issued--;
  Count<int>::n++;
  printf("%d %d %d %.1f %d %s %zu %d %d\n", a.number, left(), *issued, Ticket::PRICE, Ticket::history[0],
         a.NAME, sizeof a, Count<int>::n, Count<char>::n);
}
