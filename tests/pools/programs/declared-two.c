// shapes: pool
#pragma pool take=node_new give=node_free
#pragma pool take=slot_new give=slot_free
#include <stdio.h>
typedef struct Node { int slot; struct Node *next; } Node;
static Node nodes[4], *spare;
static double amounts[4];
static int unused[4] = {3, 2, 1, 0}, unused_count = 4;

static void node_free(Node *n) { n->next = spare; spare = n; }
static Node *node_new(void) { Node *n = spare; spare = n->next; return n; }
static void slot_free(int s) { unused[unused_count++] = s; }
static int slot_new(void) { return unused_count ? unused[--unused_count] : -1; }

static Node *entry(double amount) {
    Node *n = node_new();
    n->slot = slot_new(); // 6 leak
    amounts[n->slot] = amount;
    return n;
}
int main(void) {
    for (int i = 0; i < 4; i++) node_free(&nodes[i]);
    Node *a = entry(1.5);
    int slot = a->slot;
    printf("%.1f\n", amounts[slot]);
    if (BUG != 6) slot_free(slot);
    node_free(a);
    if (BUG == 1) printf("%d\n", a->slot); // 1 use-after-free
    if (BUG == 2) printf("%.1f\n", amounts[slot]); // 2 use-after-free
    if (BUG == 3) slot_free(slot); // 3 double-free
    Node *b = entry(2.5);
    if (BUG == 4) a->next = NULL; // 4 use-after-free
    if (BUG == 5) amounts[slot] = 0; // 5 use-after-free
    if (BUG == 7) node_free(a); // 7 double-free
    slot = b->slot;
    printf("%.1f\n", amounts[slot]);
    slot_free(slot);
    node_free(b);
    return 0;
}
