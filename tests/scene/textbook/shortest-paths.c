#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <limits.h>
#include <stdbool.h>
#define V 9
int minDistance(int dist[], bool spt[]) {
    int min = INT_MAX, min_index = 0;
    for (int v = 0; v < V; v++)
        if (!spt[v] && dist[v] <= min)
            min = dist[v], min_index = v;
    return min_index;
}
void dijkstra(int graph[V][V], int src) {
    int dist[V]; bool spt[V];
    for (int i = 0; i < V; i++) dist[i] = INT_MAX, spt[i] = false;
    dist[src] = 0;
    for (int count = 0; count < V-1; count++) {
        int u = minDistance(dist, spt);
        spt[u] = true;
        for (int v = 0; v < V; v++)
            if (!spt[v] && graph[u][v] && dist[u] + graph[u][v] < dist[v])
                dist[v] = dist[u] + graph[u][v];
    }
}
int main() {
    int graph[V][V] = {{0,4,0,0,0,0,0,8,0},{4,0,8,0,0,0,0,11,0},{0,8,0,7,0,4,0,0,2},{0,0,7,0,9,14,0,0,0},{0,0,0,9,0,10,0,0,0},{0,0,4,14,10,0,2,0,0},{0,0,0,0,0,2,0,1,6},{8,11,0,0,0,0,1,0,7},{0,0,2,0,0,0,6,7,0}};
    dijkstra(graph, 0);
    return 0;
}
