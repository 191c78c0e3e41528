#include <stdio.h>
#include <stdlib.h>

struct node {
    int data;
    struct node *link;
} *start = NULL;

void append(int x) {
    struct node *t = (struct node *)malloc(sizeof(struct node)), *q = start;
    t->data = x;
    t->link = NULL;
    if (start == NULL) { start = t; return; }
    while (q->link != NULL) q = q->link;
    q->link = t;
}

void del(int x) {
    struct node *q = start, *prev = NULL;
    while (q != NULL && q->data != x) { prev = q; q = q->link; }
    if (q == NULL) { printf("Not found\n"); return; }
    if (prev == NULL) start = q->link;
    else prev->link = q->link;
    free(q);
}

int main() {
    int ch, x;
    do {
        printf("1.Add 2.Delete 3.Show 0.Quit\n");
        scanf("%d", &ch);
        switch (ch) {
        case 1: scanf("%d", &x); append(x); break;
        case 2: scanf("%d", &x); del(x); break;
        case 3:
            for (struct node *q = start; q; q = q->link) printf("%d->", q->data);
            printf("NULL\n");
        }
    } while (ch != 0);
    return 0;
}
