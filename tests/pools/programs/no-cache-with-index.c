// shapes:
#include <stdio.h>
#include <stdlib.h>
typedef struct Entry { int key, value; struct Entry *prev, *next; } Entry;
Entry *head, *tail, *byKey[5];
int size;

void cut(Entry *e) {
    e->prev->next = e->next;
    e->next->prev = e->prev;
}
void putFirst(Entry *e) {
    e->next = head->next;
    e->prev = head;
    head->next->prev = e;
    head->next = e;
}
void put(int key, int value) {
    Entry *e = byKey[key];
    if (e) cut(e);
    else if (size == 3) {
        e = tail->prev;
        cut(e);
        byKey[e->key] = NULL;
    } else {
        e = malloc(sizeof *e);
        size++;
    }
    e->key = key;
    e->value = value;
    byKey[key] = e;
    putFirst(e);
}
int get(int key) {
    if (!byKey[key]) return -1;
    cut(byKey[key]);
    putFirst(byKey[key]);
    return byKey[key]->value;
}
int main(void) {
    head = malloc(sizeof *head);
    tail = malloc(sizeof *tail);
    head->next = tail;
    tail->prev = head;
    for (int i = 0; i < 20; i++) {
        put(i * 7 % 5, i);
        printf("%d\n", get(i % 5));
    }
    return 0;
}
