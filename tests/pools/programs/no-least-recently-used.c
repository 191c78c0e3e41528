// shapes:
#include <stdio.h>
typedef struct Entry { int key, value; struct Entry *next; } Entry;
Entry entries[3], *oldest, *newest;

int lookup(int key) {
    for (Entry *e = oldest; e; e = e->next)
        if (e->key == key) return e->value;
    Entry *e = oldest;
    oldest = e->next;
    e->key = key;
    e->value = key * key;
    e->next = NULL;
    newest->next = e;
    newest = e;
    return e->value;
}
int main(void) {
    entries[0].next = &entries[1];
    entries[1].next = &entries[2];
    oldest = entries;
    newest = &entries[2];
    for (int i = 1; i < 20; i++) {
        printf("%d\n", lookup(1 + i * i % 7));
        printf("%d\n", newest->key);
    }
    return 0;
}
