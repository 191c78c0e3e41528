#include <stdio.h>
#include <stdlib.h>

typedef struct { char who; int urgency; } Patient;
typedef struct Ward { Patient *items; size_t len, cap; } Ward;

static size_t up(size_t i) { return (i - 1) / 2; }
static size_t down(size_t i) { return 2 * i + 1; }

static void exchange(Patient *x, Patient *y) {
  Patient t = *x;
  *x = *y;
  *y = t;
}

void admit(Ward *w, Patient p) {
  if (w->len == w->cap) {
    w->cap = w->cap ? w->cap * 2 : 4;
    w->items = realloc(w->items, w->cap * sizeof(Patient));
  }
  size_t i = w->len++;
  w->items[i] = p;
  for (; i && w->items[i].urgency < w->items[up(i)].urgency; i = up(i))
    exchange(&w->items[i], &w->items[up(i)]);
}

Patient treat(Ward *w) {
  Patient first = w->items[0];
  w->items[0] = w->items[--w->len];
  for (size_t i = 0, c; (c = down(i)) < w->len; i = c) {
    if (c + 1 < w->len && w->items[c + 1].urgency < w->items[c].urgency) c++;
    if (w->items[i].urgency <= w->items[c].urgency) break;
    exchange(&w->items[i], &w->items[c]);
  }
  return first;
}

int main(void) {
  int level[] = {5, 9, 3, 7, 1, 8, 2, 6};
  Ward *w = calloc(1, sizeof *w);
  for (int i = 0; i < 8; i++) admit(w, (Patient){'A' + i, level[i]});
  while (w->len) putchar(treat(w).who);
  free(w->items);
  free(w);
  return 0;
}
