#include <stdio.h>
#include <stdlib.h>
#pragma pool take=new_node give=recycle
typedef struct Node { int value; struct Node *below; } Node;
Node *spare, *top;
Node *new_node(void) {
    Node *n = spare;
    if (n) spare = n->below; else n = malloc(sizeof(Node));
    return n;
}
void recycle(Node *n) { n->below = spare; spare = n; }
void push(int v) { Node *n = new_node(); n->value = v; n->below = top; top = n; }
int pop(void) {
    Node *n = top;
    top = n->below;
    recycle(n);
    return n->value; // use-after-free: went back to the pool on line 16
}
int main(void) { push(1); push(2); printf("%d\n", pop()); }
