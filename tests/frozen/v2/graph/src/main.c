#pragma args graph.txt 2
#include <stdio.h>
#include <stdlib.h>
#include "graph.h"
#include "queue.h"
static void show(int v) { printf("%d ", v); }
int main(int argc, char *argv[]) {
    if (argc != 3) return fprintf(stderr, "usage: %s FILE START\n", argv[0]);
    struct graph *g = graph_read(argv[1]);
    graph_search(g, atoi(argv[2]), show);
    printf("\n%d\n", argv[argc] == NULL);
    free(g);
}
