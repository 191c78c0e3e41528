#include <stdio.h>
#include <string.h>
#include <stdbool.h>
struct date { unsigned day : 5, month : 4; int year : 12; };
struct mixed { char tag; int low : 3; unsigned : 0; unsigned high : 7; short after; bool on : 1; };
struct wide { unsigned long long a : 40; unsigned b : 30; unsigned : 2; long c : 33; };
union view { struct { unsigned char low : 4, high : 4; } nibbles; unsigned char byte; };
struct tight { unsigned a : 3; unsigned b : 32; char c; } __attribute__((packed));
enum colour { RED, BLACK };
struct node { enum colour colour : 1; unsigned height : 7; struct node *next; };
int main(void) {
  struct date d = {31, 12, -5};
  printf("%zu %u %u %d\n", sizeof d, d.day, d.month, d.year);
  printf("%d %d %d\n", d.day++, d.month = 21, d.year -= 2048);
  printf("%d %d\n", d.day, d.day - 1 < 0);
  struct mixed m = {'x', 5, 200, .on = 7};
  printf("%zu %c %d %u %d %d\n", sizeof m, m.tag, m.low, m.high, m.after, m.on);
  struct wide w;
  w.a = -1; w.b = 1u << 29; w.c = -(1L << 32);
  printf("%zu %llx %u %ld\n", sizeof w, (unsigned long long)w.a, w.b, (long)w.c);
  union view v = {.byte = 0xa5};
  v.nibbles.high ^= 3;
  printf("%x %x\n", v.nibbles.low, v.byte);
  struct tight t = {7, 4000000000u, 'c'}, copy = t, *p = &copy;
  printf("%zu %u %u %c\n", sizeof t, p->a, p->b, p->c);
  struct node n = {BLACK, 127};
  n.height += 2.5;
  switch (n.colour) { case BLACK: printf("%zu %u\n", sizeof n, n.height); default: break; }
}
