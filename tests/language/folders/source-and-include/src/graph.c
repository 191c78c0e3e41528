#include <stdio.h>
#include <stdlib.h>
#include <graph.h>
struct graph { int n; char edge[CAPACITY][CAPACITY]; };
struct graph *graph_read(const char *path) {
    FILE *f = fopen(path, "rt");
    struct graph *g = calloc(1, sizeof *g);
    fscanf(f, "%d", &g->n);
    for (int u, v; fscanf(f, "%d %d", &u, &v) == 2;) g->edge[u][v] = g->edge[v][u] = 1;
    fclose(f);
    return g;
}
void graph_search(struct graph *g, int start, void (*visit)(int)) {
    enum colour colour[CAPACITY] = {WHITE};
    queue_t q = {0};
    queue_put(&q, start);
    colour[start] = GREY;
    while (!queue_empty(&q)) {
        int u = queue_get(&q);
        visit(u);
        for (int v = 0; v < g->n; v++)
            if (g->edge[u][v] && colour[v] == WHITE) colour[v] = GREY, queue_put(&q, v);
    }
}
