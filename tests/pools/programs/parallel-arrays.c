// shapes: pool
#include <stdio.h>
#define N 6
int key[N], next[N], prev[N], input[N] = {5, 8, 13, 21, 34, 55};
int avail, head = -1;

void insert(int k) {
    int x = avail;
    avail = next[x]; // 2 leak
    key[x] = k;
    next[x] = head;
    prev[x] = -1;
    if (head != -1) prev[head] = x;
    head = x;
}
int search(int k) {
    int x = head;
    while (x != -1 && key[x] != k) x = next[x];
    return x;
}
void delete(int k) {
    int x = search(k);
    if (prev[x] != -1) next[prev[x]] = next[x];
    else head = next[x];
    if (next[x] != -1) prev[next[x]] = prev[x];
    if (BUG == 2) return;
    next[x] = avail;
    avail = x;
    if (BUG == 1) printf("deleted %d\n", key[x]); // 1 use-after-free
}
int main(void) {
    for (int i = 0; i < N; i++) next[i] = i + 1 < N ? i + 1 : -1;
    for (int i = 0; i < 4; i++) insert(input[i]);
    delete(8);
    insert(input[4]);
    for (int x = head; x != -1; x = next[x]) printf("%d\n", key[x]);
    return 0;
}
