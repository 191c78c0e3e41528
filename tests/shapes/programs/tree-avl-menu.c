#include <stdio.h>
#include <stdlib.h>

struct node { int key, ht; struct node *ch[2]; };
struct node *root;

int height(struct node *t) { return t ? t->ht : 0; }

void fix(struct node *t) {
    int a = height(t->ch[0]), b = height(t->ch[1]);
    t->ht = 1 + (a > b ? a : b);
}

struct node *lift(struct node *t, int d) {
    struct node *c = t->ch[d];
    t->ch[d] = c->ch[!d];
    c->ch[!d] = t;
    fix(t);
    fix(c);
    return c;
}

struct node *insert(struct node *t, int key) {
    if (!t) {
        t = calloc(1, sizeof(struct node));
        t->key = key;
        t->ht = 1;
        return t;
    }
    int d = key > t->key;
    t->ch[d] = insert(t->ch[d], key);
    fix(t);
    if (height(t->ch[d]) - height(t->ch[!d]) < 2) return t;
    if ((key > t->ch[d]->key) != d) t->ch[d] = lift(t->ch[d], !d);
    return lift(t, d);
}

void preorder(struct node *t) {
    if (!t) return;
    printf("%d ", t->key);
    preorder(t->ch[0]);
    preorder(t->ch[1]);
}

int main() {
    int choice, x;
    while (scanf("%d", &choice) == 1 && choice != 3) {
        if (choice == 1) { scanf("%d", &x); root = insert(root, x); }
        else preorder(root);
    }
    return 0;
}
