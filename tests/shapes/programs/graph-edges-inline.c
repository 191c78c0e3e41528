#include <stdio.h>
#include <limits.h>

struct edge { int u, v, w; };

int main() {
    struct edge e[12];
    int d[8], n, m;
    scanf("%d %d", &n, &m);
    for (int i = 0; i < m; i++)
        scanf("%d %d %d", &e[i].u, &e[i].v, &e[i].w);
    for (int i = 0; i < n; i++)
        d[i] = INT_MAX;
    d[0] = 0;
    for (int pass = 1; pass < n; pass++) {
        for (int j = 0; j < m; j++) {
            if (d[e[j].u] == INT_MAX)
                continue;
            if (d[e[j].u] + e[j].w < d[e[j].v])
                d[e[j].v] = d[e[j].u] + e[j].w;
        }
    }
    for (int i = 0; i < n; i++)
        printf("%d: %d\n", i, d[i]);
    return 0;
}
