/// # A rotation
/// Three links change a tree's height, not its order.
#include <stdio.h>
#include <stdlib.h>

typedef struct tree {
  int key;
  struct tree *left, *right;
} Tree;

Tree *node(int key, Tree *left, Tree *right) {
  Tree *t = malloc(sizeof *t);
  t->key = key;
  t->left = left;
  t->right = right;
  return t;
}

Tree *rotate_right(Tree *top) {
  // The left child will be the new top.
  Tree *child = top->left;
  /// The keys between the two need a new parent.
#pragma predict
  top->left = child->right;
  /// The old top goes below its child.
  child->right = top;
  return child;
}

void show(Tree *t) {
  if (t == NULL) return;
  show(t->left);
  printf("%d ", t->key);
  show(t->right);
}

void destroy(Tree *t) {
  if (t == NULL) return;
  destroy(t->left);
  destroy(t->right);
  free(t);
}

int main(void) {
  /// Build a search tree that leans to the left.
  Tree *root = node(5, NULL, node(6, NULL, NULL));
  root->left = node(3, NULL, node(4, NULL, NULL));
  root->left->left = node(2, NULL, NULL);
  root->left->left->left = node(1, NULL, NULL);
  /// It has four levels, and its keys are in order.
  show(root);
  printf("\n");
  /// # Rotating
  /// A right rotation lifts 3 and lowers 5.
  root = rotate_right(root);
  /// Now it has three levels, and the same order.
  show(root);
  printf("\n");
  /// # Freeing
  /// The leaves go first.
  destroy(root);
  /// AVL and red-black trees rotate to stay balanced.
  return 0;
}
