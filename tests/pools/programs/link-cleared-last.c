// shapes: pool
typedef struct Node { int key; struct Node *next; } Node;
Node nodes[3], *front, *rear;

void give(Node *node) {
    if (!front) front = node; else rear->next = node;
    rear = node;
    node->next = 0;
}
Node *take(int key) {
    Node *node = front;
    front = node->next;
    node->key = key;
    return node;
}
int main(void) {
    int sum = 0;
    for (int i = 0; i < 3; i++) give(nodes + i);
    for (int round = 0; round < 3; round++) {
        Node *a = take(1), *b = take(2), *c = take(3);
        sum += a->key + b->key + c->key;
        give(b);
        give(a);
        give(c);
        if (BUG == 1 && round == 2) sum += b->key; // 1 use-after-free
    }
}
