// shapes: list
// The ring has no head that stays in one place, so it is not inferred.
typedef struct Node { int key; struct Node *next; } Node;
Node nodes[4], *rear;

void give(Node *node) {
    if (rear) { node->next = rear->next; rear->next = node; } else node->next = node;
    rear = node;
}
Node *take(int key) {
    Node *node = rear->next;
    if (node == rear) rear = 0; else rear->next = node->next;
    node->key = key;
    node->next = 0;
    return node;
}
int main(void) {
    int sum = 0;
    for (int i = 0; i < 4; i++) give(nodes + i);
    for (int count = 1; count <= 4; count++) {
        Node *held[4];
        for (int i = 0; i < count; i++) held[i] = take(i + 1);
        for (int i = 0; i < count; i++) { sum += held[i]->key; give(held[i]); }
    }
}
