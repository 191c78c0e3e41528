#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct DNode { void *data; struct DNode *prev, *next; } DNode;
typedef struct { DNode *head, *tail; int size; } List;
void append(List *l, void *d) {
    DNode *n = malloc(sizeof(DNode));
    n->data = d; n->next = NULL;
    n->prev = l->tail;
    if (l->tail) l->tail->next = n; else l->head = n;
    l->tail = n; l->size++;
}
void del(List *l, DNode *n) {
    n->prev->next = n->next;
    n->next->prev = n->prev;
    free(n->data);
    free(n);
    l->size--;
}
int main(void) {
    List *l = calloc(1, sizeof(List));
    for (int i = 1; i <= 5; i++) { int *p = malloc(sizeof(int)); *p = i*11; append(l, p); }
    del(l, l->head->next->next);
    return 0;
}
