#include <stdlib.h>

typedef enum { RED, BLACK } Colour;
typedef struct Node {
  Colour colour;
  int key;
  struct Node *left, *right, *parent;
} Node;

Node *nil, *root;

void replace(Node *old, Node *by) {
  by->parent = old->parent;
  if (old->parent == nil) root = by;
  else if (old == old->parent->left) old->parent->left = by;
  else old->parent->right = by;
  old->parent = by;
}
void rotateLeft(Node *x) {
  Node *y = x->right;
  x->right = y->left;
  if (y->left != nil) y->left->parent = x;
  replace(x, y);
  y->left = x;
}
void rotateRight(Node *x) {
  Node *y = x->left;
  x->left = y->right;
  if (y->right != nil) y->right->parent = x;
  replace(x, y);
  y->right = x;
}
void repair(Node *z) {
  while (z->parent->colour == RED) {
    Node *grand = z->parent->parent;
    int isLeft = z->parent == grand->left;
    Node *uncle = isLeft ? grand->right : grand->left;
    if (uncle->colour == RED) {
      z->parent->colour = uncle->colour = BLACK;
      grand->colour = RED;
      z = grand;
      continue;
    }
    if (isLeft && z == z->parent->right) rotateLeft(z = z->parent);
    else if (!isLeft && z == z->parent->left) rotateRight(z = z->parent);
    z->parent->colour = BLACK;
    grand->colour = RED;
    if (isLeft) rotateRight(grand);
    else rotateLeft(grand);
  }
  root->colour = BLACK;
}
void insert(int key) {
  Node *above = nil;
  for (Node *at = root; at != nil; at = key < at->key ? at->left : at->right) above = at;
  Node *z = malloc(sizeof *z);
  *z = (Node){RED, key, nil, nil, above};
  if (above == nil) root = z;
  else if (key < above->key) above->left = z;
  else above->right = z;
  repair(z);
}

int main(void) {
  root = nil = calloc(1, sizeof *nil);
  nil->colour = BLACK;
  int keys[] = {41, 38, 31, 12, 19, 8, 50, 45, 60};
  for (int i = 0; i < 9; i++) insert(keys[i]);
  return 0;
}
