#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct HNode { char data; unsigned freq; struct HNode *left, *right; };
struct MinHeap { int size; int capacity; struct HNode **array; };
struct HNode *newNode(char d, unsigned f) { struct HNode *t = malloc(sizeof *t); t->left = t->right = NULL; t->data = d; t->freq = f; return t; }
void add(struct MinHeap *h, struct HNode *n) {
    int i = h->size++;
    while (i && n->freq < h->array[(i-1)/2]->freq) { h->array[i] = h->array[(i-1)/2]; i = (i-1)/2; }
    h->array[i] = n;
}
struct HNode *extract(struct MinHeap *h) {
    struct HNode *m = h->array[0], *x = h->array[--h->size];
    int i = 0, c;
    while ((c = 2*i+1) < h->size) {
        if (c+1 < h->size && h->array[c+1]->freq < h->array[c]->freq) c++;
        if (x->freq <= h->array[c]->freq) break;
        h->array[i] = h->array[c]; i = c;
    }
    h->array[i] = x;
    return m;
}
void codes(struct HNode *r, int arr[], int top) {
    if (r->left) { arr[top] = 0; codes(r->left, arr, top+1); }
    if (r->right) { arr[top] = 1; codes(r->right, arr, top+1); }
    if (!r->left && !r->right)
        printf("%c\n", r->data);
}
int main() {
    char ch[] = {'a','b','c','d','e','f'}; int freq[] = {5,9,12,13,16,45};
    struct MinHeap *h = malloc(sizeof *h);
    h->size = 0; h->capacity = 6; h->array = malloc(6*sizeof(struct HNode*));
    for (int i = 0; i < 6; i++) add(h, newNode(ch[i], freq[i]));
    while (h->size > 1) {
        struct HNode *l = extract(h), *r = extract(h), *top = newNode('$', l->freq + r->freq);
        top->left = l; top->right = r;
        add(h, top);
    }
    int arr[10];
    codes(extract(h), arr, 0);
    return 0;
}
