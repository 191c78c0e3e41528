#include <stdio.h>

int adj[10][10], visited[10], n;

void dfs(int v) {
    visited[v] = 1;
    printf("%d ", v);
    for (int w = 1; w <= n; w++)
        if (adj[v][w] == 1 && !visited[w]) dfs(w);
}

void bfs(int v) {
    int q[10], f = 0, r = -1;
    q[++r] = v;
    visited[v] = 1;
    while (f <= r) {
        v = q[f++];
        printf("%d ", v);
        for (int w = 1; w <= n; w++)
            if (adj[v][w] && !visited[w]) { visited[w] = 1; q[++r] = w; }
    }
}

int main() {
    int ch, u, v;
    scanf("%d", &n);
    while (scanf("%d", &ch) == 1 && ch != 0) {
        for (u = 1; u <= n; u++) visited[u] = 0;
        scanf("%d", &u);
        if (ch == 1) { scanf("%d", &v); adj[u][v] = adj[v][u] = 1; }
        else if (ch == 2) dfs(u);
        else bfs(u);
    }
    return 0;
}
