#include <stdio.h>
#include <stdlib.h>
struct bst { int d; struct bst *l, *r; } *root;
struct bst *insert(struct bst *t, int d) {
    if (t == NULL) {
        t = calloc(1, sizeof(struct bst));
        t->d = d;
        return t;
    }
    if (d < t->d) t->l = insert(t->l, d); else t->r = insert(t->r, d);
}
int main() {
    root = insert(root, 5);
    struct bst *same = insert(root, 3); // uninitialised-read: without returning a value
    printf("%d\n", same->d); // null-dereference: `same`
}
