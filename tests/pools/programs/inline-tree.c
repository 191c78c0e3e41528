// shapes: pool
#include <stdio.h>
struct tree { int key; struct tree *left, *right; } nodes[8], *spare;
int used;

struct tree *insert(struct tree *t, int key) {
    if (!t) {
        if (spare) { t = spare; spare = spare->left; }
        else t = &nodes[used++];
        t->key = key;
        t->left = t->right = NULL;
    } else if (key < t->key) t->left = insert(t->left, key);
    else t->right = insert(t->right, key);
    return t;
}
int clear(struct tree *t) {
    if (!t) return 0;
    int sum = t->key + clear(t->left);
    if (BUG != 1) sum += clear(t->right);
    t->left = spare;
    spare = t;
    if (BUG == 1) sum += clear(t->right); // 1 use-after-free
    return sum;
}
int main(void) {
    for (int round = 1; round <= 3; round++) {
        struct tree *root = NULL;
        for (int i = 1; i <= 5; i++) root = insert(root, i * 3 % 7 + round);
        printf("%d\n", clear(root));
    }
    return 0;
}
