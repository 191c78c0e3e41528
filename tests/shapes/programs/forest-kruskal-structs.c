#include <stdio.h>
#include <stdlib.h>

struct Edge { int src, dest, weight; };
struct subset { int parent, rank; };

int find(struct subset s[], int i) {
    if (s[i].parent != i) s[i].parent = find(s, s[i].parent);
    return s[i].parent;
}

int lighter(const void *a, const void *b) {
    return ((const struct Edge *)a)->weight - ((const struct Edge *)b)->weight;
}

int main() {
    struct Edge e[] = {{0, 1, 4}, {0, 2, 9}, {1, 2, 7}, {1, 3, 11}, {2, 3, 2},
                       {3, 4, 8}, {4, 5, 3}, {2, 5, 12}, {0, 5, 15}};
    struct subset *s = malloc(6 * sizeof(struct subset));
    int cost = 0;
    for (int v = 0; v < 6; v++) { s[v].parent = v; s[v].rank = 0; }
    qsort(e, 9, sizeof e[0], lighter);
    for (int i = 0; i < 9; i++) {
        int x = find(s, e[i].src), y = find(s, e[i].dest);
        if (x == y) continue;
        if (s[x].rank < s[y].rank) s[x].parent = y;
        else {
            s[y].parent = x;
            if (s[x].rank == s[y].rank) s[x].rank++;
        }
        printf("%d -- %d\n", e[i].src, e[i].dest);
        cost += e[i].weight;
    }
    printf("cost %d\n", cost);
    free(s);
    return 0;
}
