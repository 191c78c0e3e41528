#include <stdio.h>
#include <stdlib.h>

typedef struct Node { struct Node *p, *left, *right; int key; } Node;
typedef struct { Node *root, *nil; } Tree;

void treeInsert(Tree *T, int key) {
  Node *z = malloc(sizeof(Node)), *y = T->nil, *x = T->root;
  z->key = key;
  z->left = z->right = T->nil;
  while (x != T->nil) {
    y = x;
    x = key < x->key ? x->left : x->right;
  }
  z->p = y;
  if (y == T->nil) T->root = z;
  else if (key < y->key) y->left = z;
  else y->right = z;
}

Node *minimum(Tree *T, Node *x) {
  while (x->left != T->nil) x = x->left;
  return x;
}

Node *successor(Tree *T, Node *x) {
  if (x->right != T->nil) return minimum(T, x->right);
  Node *y = x->p;
  while (y != T->nil && x == y->right) { x = y; y = y->p; }
  return y;
}

int main(void) {
  int keys[] = {15, 6, 18, 3, 7, 17, 20, 13, 9};
  Tree *T = malloc(sizeof(Tree));
  T->root = T->nil = calloc(1, sizeof(Node));
  for (int i = 0; i < 9; i++) treeInsert(T, keys[i]);
  for (Node *x = minimum(T, T->root); x != T->nil; x = successor(T, x))
    printf("%d ", x->key);
  return 0;
}
