#include <stdio.h>
#include <stdlib.h>
#include "stack.h"
struct node { int data; struct node *next; };
struct stack_type { struct node *top; };
static void terminate(const char *message) { fprintf(stderr, "%s\n", message); exit(EXIT_FAILURE); }
Stack create(void) { return calloc(1, sizeof(struct stack_type)); }
void destroy(Stack s) { while (!is_empty(s)) pop(s); free(s); }
bool is_empty(Stack s) { return s->top == NULL; }
void push(Stack s, int i) {
    struct node *n = malloc(sizeof(struct node));
    n->data = i;
    n->next = s->top;
    s->top = n;
}
int pop(Stack s) {
    if (is_empty(s)) terminate("Error in pop: stack is empty.");
    struct node *old = s->top;
    int i = old->data;
    s->top = old->next;
    free(old);
    return i;
}
