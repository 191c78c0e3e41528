/// # A search tree
/// Each key goes left or right until it finds an empty link.
#include <stdio.h>
#include <stdlib.h>

typedef struct tree {
  int key;
  struct tree *left, *right;
} Tree;

Tree *insert(Tree *t, int key) {
  if (t == NULL) {
    // An empty link: the new leaf goes here.
    t = malloc(sizeof *t);
    t->key = key;
    t->left = t->right = NULL;
  } else if (key < t->key) {
    t->left = insert(t->left, key);
  } else {
    t->right = insert(t->right, key);
  }
  return t;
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
  Tree *root = insert(NULL, 4);
  root = insert(root, 2);
  root = insert(root, 6);
  root = insert(root, 1);
  root = insert(root, 3);
  /// 5 is more than 4 and less than 6.
  root = insert(root, 5);
  /// # Walking
  /// Left, node, right visits the keys in order.
  show(root);
  printf("\n");
  /// # Freeing
  /// Left, right, node frees the leaves first.
  destroy(root);
  /// A parent goes last, since it holds the way to its children.
  return 0;
}
