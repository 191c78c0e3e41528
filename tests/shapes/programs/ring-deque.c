#include <stdio.h>
#include <stdlib.h>

typedef struct deque *Deque;
struct deque { int *slot; int cap, first, count; };

Deque create(int cap) {
  Deque d = malloc(sizeof(struct deque));
  d->slot = malloc(cap * sizeof(int));
  d->cap = cap;
  d->first = d->count = 0;
  return d;
}

void push_back(Deque d, int x) { d->slot[(d->first + d->count++) % d->cap] = x; }
int pop_back(Deque d) { return d->slot[(d->first + --d->count) % d->cap]; }

void push_front(Deque d, int x) {
  d->first = (d->first - 1 + d->cap) % d->cap;
  d->slot[d->first] = x;
  d->count++;
}

int pop_front(Deque d) {
  int x = d->slot[d->first];
  d->first = (d->first + 1) % d->cap;
  d->count--;
  return x;
}

int main(void) {
  Deque d = create(6);
  push_back(d, 10);
  push_back(d, 20);
  push_front(d, 30);
  push_front(d, 40);
  printf("%d\n", pop_back(d));
  push_front(d, 50);
  push_back(d, 60);
  while (d->count) printf("%d\n", pop_front(d));
  return 0;
}
