// shapes: pool
#include <stdio.h>
#include <stdlib.h>
#define CHUNK 2
typedef struct Chunk { struct Chunk *next, *prev; int items[CHUNK]; } Chunk;
typedef struct { Chunk *tail, *head, *cache; int first, last, count; } Deque;

void push_head(Deque *d, int value) {
    if (!d->head || d->last == CHUNK - 1) {
        Chunk *c = d->cache;
        if (c) d->cache = c->next;
        else c = malloc(sizeof *c);
        c->next = NULL;
        c->prev = d->head;
        if (d->head) d->head->next = c;
        else d->tail = c, d->first = 0;
        d->head = c;
        d->last = -1;
    }
    d->head->items[++d->last] = value;
    d->count++;
}
int pop_tail(Deque *d) {
    Chunk *c = d->tail;
    int *item = &c->items[d->first++];
    int value = *item;
    if (--d->count == 0 || d->first == CHUNK) {
        d->tail = c->next;
        if (d->tail) d->tail->prev = NULL;
        else d->head = NULL;
        d->first = 0;
        c->next = d->cache;
        d->cache = c;
    }
    return BUG == 1 ? *item : value; // 1 use-after-free
}
int main(void) {
    Deque d = {0};
    for (int i = 1; i <= 5; i++) push_head(&d, i);
    int *oldest = &d.tail->items[0];
    for (int i = 6; i <= 12; i++) {
        printf("%d\n", pop_tail(&d));
        push_head(&d, i);
    }
    if (BUG == 2) printf("%d\n", *oldest); // 2 use-after-free
    while (d.count > 0) printf("%d\n", pop_tail(&d));
    while (d.cache) {
        Chunk *c = d.cache;
        d.cache = c->next;
        free(c);
    }
    return 0;
}
