// shapes: pool
// Where one of two heaps is empty, their sum is the other.
struct { int left, right, key; } nodes[8];
int used, spare, root;

int merge(int a, int b) {
    if (!a || !b) return a + b;
    if (nodes[b].key < nodes[a].key) return merge(b, a);
    int merged = merge(nodes[a].right, b);
    nodes[a].right = nodes[a].left;
    nodes[a].left = merged;
    return a;
}
void push(int key) {
    int node = spare;
    if (node) spare = nodes[node].left;
    else node = ++used;
    nodes[node].left = nodes[node].right = 0;
    nodes[node].key = key;
    root = merge(root, node);
}
int pop(int isLate) {
    int node = root, key = nodes[node].key;
    root = merge(nodes[node].left, nodes[node].right);
    nodes[node].left = spare;
    spare = node;
    if (isLate) key = nodes[node].key; // 1 use-after-free
    return key;
}
int main(void) {
    push(10);
    push(20);
    push(30);
    int sum = pop(BUG == 1);
    push(40);
    sum += pop(0);
    push(50);
    return sum + pop(0);
}
