#include <stdio.h>
#include "stack.h"
/* The client has a node of its own, which has nothing to do with the stack's. */
struct node { char name[8]; double weight; };
static void terminate(void) { printf("done in %s\n", __FILE__); }
int main(void) {
    struct node n = {"n", 2.5};
    Stack s = create();
    for (int i = 1; i <= 4; i++) push(s, i * n.weight);
    while (!is_empty(s)) printf("%d\n", pop(s));
    destroy(s);
    terminate();
}
