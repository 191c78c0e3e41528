#include <stdio.h>
#include <stdlib.h>

struct tree {
  char symbol;
  struct tree *left, *right;
};

struct tree *make(struct tree *left, char symbol, struct tree *right) {
  struct tree *t = malloc(sizeof *t);
  t->symbol = symbol;
  t->left = left;
  t->right = right;
  return t;
}
struct tree *leaf(char symbol) { return make(NULL, symbol, NULL); }

void printLevels(struct tree *root) {
  struct tree *queue[12];
  int head = 0, tail = 0;
  queue[tail++] = root;
  while (head < tail) {
    struct tree *t = queue[head++];
    putchar(t->symbol);
    if (t->left) queue[tail++] = t->left;
    if (t->right) queue[tail++] = t->right;
  }
}

void destroy(struct tree *t) {
  if (!t) return;
  destroy(t->left);
  destroy(t->right);
  free(t);
}

int main(void) {
  struct tree *sum = make(leaf('a'), '+', leaf('b'));
  struct tree *whole = make(sum, '*', make(leaf('c'), '-', make(leaf('d'), '/', leaf('e'))));
  printLevels(whole);
  destroy(whole);
  return 0;
}
