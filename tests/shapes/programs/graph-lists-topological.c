#include <stdio.h>
#include <stdlib.h>

typedef struct arc { int to; struct arc *next; } Arc;
typedef struct digraph { int V; Arc **out; } *Digraph;

Digraph init(int V) {
  Digraph G = malloc(sizeof *G);
  G->V = V;
  G->out = calloc(V, sizeof(Arc *));
  return G;
}

void addArc(Digraph G, int v, int w) {
  Arc *a = malloc(sizeof *a);
  a->to = w;
  a->next = G->out[v];
  G->out[v] = a;
}

void order(Digraph G) {
  int *in = calloc(G->V, sizeof(int)), stack[8], top = 0;
  for (int v = 0; v < G->V; v++)
    for (Arc *a = G->out[v]; a; a = a->next) in[a->to]++;
  for (int v = 0; v < G->V; v++)
    if (in[v] == 0) stack[top++] = v;
  while (top > 0) {
    int v = stack[--top];
    printf("%d ", v);
    for (Arc *a = G->out[v]; a; a = a->next)
      if (--in[a->to] == 0) stack[top++] = a->to;
  }
  free(in);
}

int main(void) {
  Digraph G = init(6);
  addArc(G, 5, 2); addArc(G, 5, 0); addArc(G, 4, 0);
  addArc(G, 4, 1); addArc(G, 2, 3); addArc(G, 3, 1);
  order(G);
  return 0;
}
