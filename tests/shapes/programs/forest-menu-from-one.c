#include <stdio.h>

int pai[20], n;

int find(int x) {
    while (pai[x] != x)
        x = pai[x];
    return x;
}

void join(int a, int b) {
    a = find(a);
    b = find(b);
    if (a != b) pai[a] = b;
}

int main() {
    int op, a, b;
    scanf("%d", &n);
    for (int i = 1; i <= n; i++) pai[i] = i;
    while (1) {
        printf("1 union, 2 query, 0 quit\n");
        scanf("%d", &op);
        if (op == 0) break;
        scanf("%d %d", &a, &b);
        if (op == 1) join(a, b);
        else puts(find(a) == find(b) ? "same" : "different");
    }
    return 0;
}
