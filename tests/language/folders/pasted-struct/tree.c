#include <stdlib.h>
struct tree { int key; struct tree *left, *right; };
typedef struct { int height, size; } Shape;
struct tree *insert(struct tree *t, int key) {
    if (!t) { t = calloc(1, sizeof *t); t->key = key; }
    else if (key < t->key) t->left = insert(t->left, key);
    else t->right = insert(t->right, key);
    return t;
}
Shape measure(struct tree *t) {
    if (!t) return (Shape){0, 0};
    Shape l = measure(t->left), r = measure(t->right);
    return (Shape){1 + (l.height > r.height ? l.height : r.height), 1 + l.size + r.size};
}
