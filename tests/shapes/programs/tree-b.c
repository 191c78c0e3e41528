#include <stdio.h>
#include <stdlib.h>

/* Minimum degree 2, with keys and children counted from 1. */
typedef struct page { int n, leaf, key[4]; struct page *c[5]; } page;

page *make(int leaf) {
  page *x = calloc(1, sizeof(page));
  x->leaf = leaf;
  return x;
}

void split(page *x, int i) {
  page *y = x->c[i], *z = make(y->leaf);
  z->n = y->n = 1;
  z->key[1] = y->key[3];
  if (!y->leaf) { z->c[1] = y->c[3]; z->c[2] = y->c[4]; }
  for (int j = x->n; j >= i; j--) {
    x->c[j + 2] = x->c[j + 1];
    x->key[j + 1] = x->key[j];
  }
  x->c[i + 1] = z;
  x->key[i] = y->key[2];
  x->n++;
}

void put(page *x, int k) {
  int i = x->n;
  if (x->leaf) {
    for (; i >= 1 && k < x->key[i]; i--) x->key[i + 1] = x->key[i];
    x->key[i + 1] = k;
    x->n++;
    return;
  }
  while (i >= 1 && k < x->key[i]) i--;
  if (x->c[++i]->n == 3) {
    split(x, i);
    if (k > x->key[i]) i++;
  }
  put(x->c[i], k);
}

void walk(page *x) {
  for (int i = 1; i <= x->n + 1; i++) {
    if (!x->leaf) walk(x->c[i]);
    if (i <= x->n) printf("%d ", x->key[i]);
  }
}

int main(void) {
  int in[] = {10, 20, 5, 6, 12, 30, 7, 17, 3, 25, 40, 45};
  page *root = make(1);
  for (int i = 0; i < 12; i++) {
    if (root->n == 3) {
      page *s = make(0);
      s->c[1] = root;
      split(s, 1);
      root = s;
    }
    put(root, in[i]);
  }
  walk(root);
  return 0;
}
