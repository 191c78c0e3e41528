#include <stdio.h>
#include <stdlib.h>

typedef struct uf { size_t *id, *sz, groups; } UF;

UF *uf_new(size_t n) {
  UF *u = malloc(sizeof *u);
  u->id = malloc(n * sizeof *u->id);
  u->sz = malloc(n * sizeof *u->sz);
  u->groups = n;
  while (n--) { u->id[n] = n; u->sz[n] = 1; }
  return u;
}

size_t uf_root(UF *u, size_t p) {
  for (; p != u->id[p]; p = u->id[p]) u->id[p] = u->id[u->id[p]];
  return p;
}

void uf_connect(UF *u, size_t p, size_t q) {
  size_t i = uf_root(u, p), j = uf_root(u, q);
  if (i == j) return;
  if (u->sz[i] < u->sz[j]) { u->id[i] = j; u->sz[j] += u->sz[i]; }
  else { u->id[j] = i; u->sz[i] += u->sz[j]; }
  u->groups--;
}

int main(void) {
  UF *u = uf_new(9);
  uf_connect(u, 4, 3);
  uf_connect(u, 3, 8);
  uf_connect(u, 6, 5);
  uf_connect(u, 2, 1);
  uf_connect(u, 5, 1);
  uf_connect(u, 8, 1);
  printf("%zu groups, %zu leads 8\n", u->groups, uf_root(u, 8));
  return 0;
}
