#include <assert.h>
#include <stdio.h>
struct tree { int key; struct tree *left, *right; };
typedef struct { int height, size; } Shape;
extern struct tree *insert(struct tree *, int);
extern Shape measure(struct tree *);
struct tree *root;
int main(void) {
    for (int i = 1; i <= 7; i++) root = insert(root, i * 4 % 9);
    Shape s = measure(root);
    assert(s.size == 7);
    printf("%d %d %d\n", root->left->key, s.height, s.size);
}
