#include <stdio.h>
#include <string.h>

struct pq { int n; const char *w[12]; };

int less(struct pq *q, int i, int j) { return strcmp(q->w[i], q->w[j]) < 0; }

void exch(struct pq *q, int i, int j) {
  const char *t = q->w[i];
  q->w[i] = q->w[j];
  q->w[j] = t;
}

void swim(struct pq *q, int k) {
  if (k == 0 || !less(q, k, (k - 1) / 2)) return;
  exch(q, k, (k - 1) / 2);
  swim(q, (k - 1) / 2);
}

void sink(struct pq *q, int k) {
  int j = k + k + 1;
  if (j >= q->n) return;
  if (j + 1 < q->n && less(q, j + 1, j)) j++;
  if (less(q, j, k)) { exch(q, j, k); sink(q, j); }
}

int main(void) {
  const char *fruit[] = {"pear", "fig", "plum", "apple", "lime", "date", "kiwi"};
  struct pq q = {0};
  for (int i = 0; i < 7; i++) {
    q.w[q.n++] = fruit[i];
    swim(&q, q.n - 1);
  }
  for (int i = 0; i < 3; i++) {
    puts(q.w[0]);
    exch(&q, 0, --q.n);
    sink(&q, 0);
  }
  return 0;
}
