// shapes: pool
// Index 0 ends the free list, and is the sentinel of the ring in use.
struct { int key, prev, next; } nodes[8];
int spare;

void clear(void) {
    nodes[0].prev = nodes[0].next = 0;
    for (int i = 1; i < 8; i++) nodes[i].next = (i + 1) % 8;
    spare = 1;
}
int add(int key) {
    int i = spare;
    spare = nodes[i].next;
    nodes[i].key = key;
    nodes[i].prev = nodes[0].prev;
    nodes[i].next = 0;
    nodes[nodes[0].prev].next = i;
    nodes[0].prev = i;
    return i;
}
void erase(int i) {
    nodes[nodes[i].prev].next = nodes[i].next;
    nodes[nodes[i].next].prev = nodes[i].prev;
    nodes[i].next = spare;
    spare = i;
}
int main(void) {
    int sum = 0;
    clear();
    add(70);
    int middle = add(80);
    add(90);
    erase(middle);
    add(60);
    if (BUG == 1) sum += nodes[middle].key; // 1 use-after-free
    for (int i = nodes[0].next; i; i = nodes[i].next) sum += nodes[i].key;
    clear();
    add(50);
}
