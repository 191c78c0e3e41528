const LIST = `#include <stdlib.h>
struct node { int value; struct node *next; };
struct node *push(struct node *list, int value) {
  struct node *made = malloc(sizeof *made);
  made->value = value;
  made->next = list;
  return made;
}
`;

const TREE = `#include <stdlib.h>
struct tree { int key; struct tree *left, *right; };
struct tree *insert(struct tree *t, int key) {
  if (!t) {
    t = calloc(1, sizeof *t);
    t->key = key;
  } else if (key < t->key) t->left = insert(t->left, key);
  else t->right = insert(t->right, key);
  return t;
}
struct tree *root;
`;

export const list = (length) => `${LIST}struct node *head;
int main(void) { for (int i = 0; i < ${length}; i++) head = push(head, i); }
`;

export const tree = (
  size,
) => `${TREE}int main(void) { for (int i = 0; i < ${size}; i++) root = insert(root, rand() % 10000); }
`;

export const SHAPES = {
  "a rotation": `#include <stdlib.h>
typedef struct t { int key; struct t *left, *right; } T;
T *node(T *left, int key, T *right) { T *t = malloc(sizeof *t); *t = (T){ key, left, right }; return t; }
T *rotate(T *top) { T *up = top->left, *inner = up->right; up->right = top; top->left = inner; return up; }
int main() {
  T *root = node(node(node(0, 1, 0), 2, node(0, 3, 0)), 4, node(0, 5, 0));
  root = rotate(root);
}`,
  matrices: `#include <stdlib.h>
void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
int main() {
  int m[3][3] = {{1, 2, 3}, {4, 50000, 6}, {7, 8, 9}};
  char board[2][3] = {"XO", "OX"}, names[2][20] = {"first", "second"};
  int (*row)[3] = m + 1, **jagged = malloc(2 * sizeof *jagged);
  for (int i = 0; i < 2; i++) jagged[i] = calloc(i + 2, sizeof(int));
  swap(&m[0][1], &m[1][0]);
  swap(&m[2][2], &jagged[1][2]);
  free(jagged);
}`,
  "pointers into a long string": `#include <string.h>
int main() {
  char text[100] = "the quick brown fox jumps over the dog", *words[8];
  int n = 0;
  for (char *w = strtok(text, " "); w; w = strtok(NULL, " ")) words[n++] = w;
}`,
  "a list that wraps": list(14),
  "a tree": tree(12),
  "a ring": `${LIST}struct node *ring;
int main(void) {
  struct node *last = ring = push(NULL, 0);
  for (int i = 1; i < 5; i++) ring = push(ring, i);
  last->next = ring;
  for (int i = 0; i < 3; i++) { struct node *out = ring->next; ring->next = out->next; free(out); ring = ring->next; }
}
`,
  "a doubly linked ring": `#include <stdlib.h>
struct link { struct link *prev, *next; char name; };
struct link head = { &head, &head, 'h' };
void append(char name) {
  struct link *made = malloc(sizeof *made);
  *made = (struct link){ head.prev, &head, name };
  head.prev->next = made;
  head.prev = made;
}
int main(void) { for (char c = 'a'; c < 'e'; c++) append(c); }
`,
  "a hash table": `${LIST}struct node *table[5];
int main(void) { for (int i = 0; i < 9; i++) table[i * i % 5] = push(table[i * i % 5], i); }
`,
  "a matrix and a pointer into it": `#include <stdlib.h>
int main(void) {
  int **rows = malloc(3 * sizeof *rows);
  for (int i = 0; i < 3; i++) rows[i] = calloc(4, sizeof **rows);
  int *middle = &rows[1][2];
  *middle = 7;
  free(rows[1]);
  free(rows);
}
`,
};

export const LARGE = {
  "65,536 words": `#pragma lab cons words=65536
int l = nil;
for (int i = 0; i < 20000; i++) l = cons(i, l);
l = cons(7, l);
`,
  "1,000 processes": `#pragma lab multiqueue elements=1000 names="free,ready,waiting"
for (int i = 0; i < 700; i++) requeue(0, 1);
for (int i = 0; i < 200; i++) requeue(1, 2);
move(450, 2);
`,
  "a 500-node tree": tree(500),
  "10,000 list nodes": list(10_000),
  "100,000 keys in a heap": `#pragma steps 3000000
#include <stdlib.h>
int heap[100000], size;
void insert(int key) {
  int i = size++;
  for (; i > 0 && key < heap[(i - 1) / 2]; i = (i - 1) / 2) heap[i] = heap[(i - 1) / 2];
  heap[i] = key;
}
int main(void) { for (int i = 0; i < 100000; i++) insert(rand() % 1000); }
`,
  "1,000 vertices": `${LIST}struct node *edges[1000];
int seen[1000], queue[1000];
int main(void) {
  for (int i = 0; i < 2500; i++) {
    int u = i % 1000, v = rand() % 1000;
    edges[u] = push(edges[u], v);
    edges[v] = push(edges[v], u);
  }
  seen[0] = 1;
  for (int front = 0, back = 1; front < back; front++)
    for (struct node *e = edges[queue[front]]; e; e = e->next)
      if (!seen[e->value]) seen[queue[back++] = e->value] = 1;
}
`,
};
