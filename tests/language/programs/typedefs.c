#include <stdio.h>

typedef int Row[3], *Pointer, Compute(int);
typedef struct node node;
typedef struct node node;
struct node { node *node; int value; };

Compute twice;
int twice(int n) { return 2 * n; }
int valueOf(node *node) { return node->value; }

int main(void) {
  Row rows[2] = {{1, 2, 3}};
  Pointer a = rows[0], b = a + 1;
  Compute *compute = twice;
  node node = {&node, 4};
  long Row = sizeof rows;
  printf("%d %d %ld %zu\n", compute(*b), valueOf(node.node), Row * 2, sizeof(node));
}
