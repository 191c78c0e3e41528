#include <stdio.h>
#pragma pool take=take give=give also=fill

struct node { int value; struct node *next; } cells[4], *spare;

void give(struct node *n) { n->next = spare; spare = n; }
struct node *take(void) { struct node *n = spare; spare = n->next; return n; }
void fill(void) { for (int i = 0; i < 4; i++) give(&cells[i]); }

int main(void) {
    fill();
    struct node *n = take();
    while (scanf("%d", &n->value) == 1) printf("read %d\n", n->value);
    give(n);
    return n->value;
}
