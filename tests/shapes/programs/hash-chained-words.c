#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct entry { char *word; int count; struct entry *next; } entry;
typedef struct { entry **bins; unsigned nbins; } dict;

unsigned long djb2(const char *s) {
  unsigned long h = 5381;
  while (*s) h = h * 33 + *s++;
  return h;
}

entry *lookup(dict *d, const char *w) {
  unsigned b = djb2(w) % d->nbins;
  entry *e;
  for (e = d->bins[b]; e; e = e->next)
    if (strcmp(e->word, w) == 0) return e;
  e = malloc(sizeof *e);
  e->word = strcpy(malloc(strlen(w) + 1), w);
  e->count = 0;
  e->next = d->bins[b];
  return d->bins[b] = e;
}

int main(void) {
  char w[16];
  dict *d = malloc(sizeof *d);
  d->nbins = 7;
  d->bins = calloc(d->nbins, sizeof(entry *));
  while (scanf("%15s", w) == 1) lookup(d, w)->count++;
  for (unsigned b = 0; b < d->nbins; b++)
    for (entry *e = d->bins[b]; e; e = e->next) printf("%s %d\n", e->word, e->count);
  return 0;
}
