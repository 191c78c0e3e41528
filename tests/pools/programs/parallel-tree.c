// shapes: pool
int key[9], left[9], right[9], root = -1, spare;

int take(int value) {
    int node = spare;
    spare = left[node];
    key[node] = value;
    left[node] = right[node] = -1;
    return node;
}
int insert(int node, int value) {
    if (node < 0) return take(value); // 1 leak
    if (value < key[node]) left[node] = insert(left[node], value);
    else right[node] = insert(right[node], value);
    return node;
}
int withoutLeast(int node) {
    if (left[node] >= 0) { left[node] = withoutLeast(left[node]); return node; }
    int rest = right[node];
    if (BUG != 1) { left[node] = spare; spare = node; }
    return BUG == 2 ? right[node] : rest; // 2 use-after-free
}
int main(void) {
    for (int i = 0; i < 9; i++) left[i] = i < 8 ? i + 1 : -1;
    int values[] = {50, 30, 70, 20, 40, 60, 80};
    for (int i = 0; i < 7; i++) root = insert(root, values[i]);
    root = withoutLeast(root);
    root = insert(root, 65);
}
