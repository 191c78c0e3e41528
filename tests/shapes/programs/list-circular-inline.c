#include <stdio.h>
#include <stdlib.h>

struct soldier { int id; struct soldier *next; };

int main() {
    int n = 8, k = 3, i;
    struct soldier *first = NULL, *last = NULL, *p;
    for (i = 1; i <= n; i++) {
        p = malloc(sizeof(struct soldier));
        p->id = i;
        if (first == NULL) first = p;
        else last->next = p;
        last = p;
        last->next = first;
    }
    p = last;
    while (p->next != p) {
        for (i = 1; i < k; i++) p = p->next;
        struct soldier *out = p->next;
        p->next = out->next;
        printf("%d leaves\n", out->id);
        free(out);
    }
    printf("%d stays\n", p->id);
    free(p);
    return 0;
}
