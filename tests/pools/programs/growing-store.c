// shapes: pool
#include <stdio.h>
#include <stdlib.h>
typedef struct { int value, next; } Node;
typedef struct { Node *nodes; int capacity, free; } Store;

int take(Store *s) {
    if (s->free < 0) {
        int old = s->capacity;
        s->capacity = old ? 2 * old : 2;
        s->nodes = realloc(s->nodes, s->capacity * sizeof(Node));
        for (int i = old; i < s->capacity; i++) s->nodes[i].next = i + 1 < s->capacity ? i + 1 : -1;
        s->free = old;
    }
    int i = s->free;
    s->free = s->nodes[i].next;
    return i;
}
void give_all(Store *s, int list) {
    int last = list;
    while (s->nodes[last].next >= 0) last = s->nodes[last].next;
    s->nodes[last].next = s->free;
    s->free = list;
}
int main(void) {
    Store *s = malloc(sizeof *s);
    *s = (Store){NULL, 0, -1};
    for (int round = 0; round < 3; round++) {
        int list = -1;
        for (int k = 0; k < 5; k++) {
            int i = take(s);
            s->nodes[i].value = k + round;
            s->nodes[i].next = list;
            list = i;
        }
        for (int i = list; i >= 0; i = s->nodes[i].next) printf("%d\n", s->nodes[i].value);
        give_all(s, list);
        if (BUG == 1) printf("%d\n", s->nodes[list].value); // 1 use-after-free
    }
    free(s->nodes);
    free(s);
    return 0;
}
