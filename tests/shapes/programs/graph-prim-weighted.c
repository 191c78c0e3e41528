#include <stdio.h>
#include <stdbool.h>

#define V 5
#define INF 999

int nearest(int key[], bool in[]) {
    int best = -1;
    for (int v = 0; v < V; v++)
        if (!in[v] && (best < 0 || key[v] < key[best])) best = v;
    return best;
}

void prim(int cost[V][V]) {
    int key[V], from[V];
    bool in[V];
    for (int i = 0; i < V; i++) { key[i] = INF; in[i] = false; from[i] = -1; }
    key[0] = 0;
    for (int k = 0; k < V; k++) {
        int u = nearest(key, in);
        in[u] = true;
        for (int v = 0; v < V; v++)
            if (!in[v] && cost[u][v] < key[v]) { key[v] = cost[u][v]; from[v] = u; }
    }
    for (int i = 1; i < V; i++) printf("%d - %d: %d\n", from[i], i, key[i]);
}

int main() {
    int cost[V][V] = {{INF, 4, INF, 6, INF}, {4, INF, 3, 8, 5}, {INF, 3, INF, INF, 7},
                      {6, 8, INF, INF, 9}, {INF, 5, 7, 9, INF}};
    prim(cost);
    return 0;
}
