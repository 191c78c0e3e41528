// Assignment 5 - hash table w/ chaining
#define _CRT_SECURE_NO_WARNINGS
#include "stdio.h"
#include "stdlib.h"
#include "string.h"
#include "ctype.h"

typedef struct entry { char* word; unsigned count; struct entry* next; } entry;
typedef struct { entry** buckets; size_t size, used; } table;

unsigned long hash(unsigned char* str) {
	unsigned long hash = 5381; int c;
	while (c = *str++) hash = ((hash << 5) + hash) + c; /* hash * 33 + c */
	return hash;
}
void link(table* t, entry* entry) {
	struct entry** slot = &t->buckets[hash(entry->word) % t->size];
	entry->next = *slot; *slot = entry;
}
void add(table* t, char* w) {
	for (entry* e = t->buckets[hash(w) % t->size]; e; e = e->next)
		if (!strcmp(e->word, w)) { e->count++; return; }
	if ((float)++t->used / t->size > 0.75) {
		table big = { calloc(t->size * 2, sizeof(entry*)), t->size * 2, t->used };
		for (int i = 0; i < t->size; i++)
			for (entry *e = t->buckets[i], *n; e && (n = e->next, 1); e = n) link(&big, e);
		free(t->buckets); *t = big;
	}
	entry* e = malloc(sizeof(entry));
	e->word = strcpy(malloc(strlen(w) + 1), w); e->count = 1;
	link(t, e);
}
int main(int argc, char const* argv[]) {
	table t = { calloc(2, sizeof(entry*)), 2 };
	char line[100];
	while (fgets(line, sizeof line, stdin)) {
		line[strcspn(line, "\n")] = 0;
		for (char* p = line; *p; ++p) *p = tolower(*p);
		for (char* w = strtok(line, " ,."); w; w = strtok(NULL, " ,.")) add(&t, w);
	}
	for (size_t i = 0; i < t.size; i++)
		while (t.buckets[i]) {
			entry* e = t.buckets[i]; t.buckets[i] = e->next;
			printf("%2lu %-20s%u\n", i, e->word, e->count);
			free(e->word); free(e);
		}
	free(t.buckets);
	return EXIT_SUCCESS;
}
