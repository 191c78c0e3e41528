// shapes: pool
// Equivalence classes. `top` is a stack of cells in use, which happen to lie two apart.
int data[13], link[13], avail = 1, pairs[7], isNew[7];

void give(int x) { link[x] = avail; avail = x; }
void add(int from, int to) {
    int x = avail;
    avail = link[x];
    data[x] = to;
    link[x] = pairs[from];
    pairs[from] = x;
}
void pair(int i, int j) { add(i, j); add(j, i); }
int main(void) {
    for (int i = 1; i < 12; i++) link[i] = i + 1;
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < 7; i++) { pairs[i] = 0; isNew[i] = 1; }
        pair(1, 4); pair(3, 1); pair(2, 5); pair(4, 6);
        for (int i = 1; i < 7; i++) {
            if (!isNew[i]) continue;
            isNew[i] = 0;
            for (int x = pairs[i], top = 0;;) {
                for (int after; x; x = after) {
                    int j = data[x];
                    after = link[x];
                    if (isNew[j]) { isNew[j] = 0; link[x] = top; top = x; } else give(x);
                }
                if (!top) break;
                x = pairs[data[top]];
                int done = top;
                top = link[top];
                give(done);
            }
        }
    }
}
