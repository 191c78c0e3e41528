#include <stdio.h>

struct node { int value; };
int total();
static count = 2;

main() {
  printf("%d %d %d\n", total(1, 2), later(count), missing() == NULL);
  show(1, 2);
}

total(a, b) { return a + b; }
int later(n) register int n; { return n * 2; }
int missing() { return NULL; }
show(int n) { printf("%d\n", n); return; }
