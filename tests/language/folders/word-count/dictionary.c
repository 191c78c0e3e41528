#include <stdlib.h>
#include <string.h>
#include "dictionary.h"
static const unsigned N = 5;
static node *table[5];
static unsigned hash(const char *word) { unsigned h = 5381; while (*word) h = h * 33 + *word++; return h % N; }
void add(const char *word) {
    unsigned h = hash(word);
    node *n = table[h];
    while (n && strcmp(n->word, word)) n = n->next;
    if (!n) { n = calloc(1, sizeof *n); strcpy(n->word, word); n->next = table[h]; table[h] = n; }
    n->count++;
}
void each(void (*visit)(const node *)) { for (unsigned i = 0; i < N; i++) for (node *n = table[i]; n; n = n->next) visit(n); }
void unload(void) { for (unsigned i = 0; i < N; i++) while (table[i]) { node *n = table[i]; table[i] = n->next; free(n); } }
