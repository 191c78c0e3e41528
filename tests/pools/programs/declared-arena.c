// shapes:
#pragma pool take=arena_alloc
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct { char *bytes; size_t used, size; } Arena;
typedef struct Word { struct Word *next; char *text; } Word;

static void *arena_alloc(Arena *a, size_t size) {
    void *block = a->bytes + a->used;
    a->used += (size + 7) / 8 * 8;
    return block;
}
static Word *prepend(Arena *a, Word *list, const char *text) {
    Word *w = arena_alloc(a, sizeof *w);
    w->text = arena_alloc(a, strlen(text) + (BUG != 1)); // 3 out-of-bounds
    strcpy(w->text, text); // 1 out-of-bounds
    w->next = list;
    return w;
}
int main(void) {
    Arena a = {malloc(64), 0, 64};
    Word *old = prepend(&a, prepend(&a, NULL, "stack"), "queue");
    printf("%s %s\n", old->text, old->next->text);
    if (BUG != 3) a.used = 0;
    Word *list = prepend(&a, prepend(&a, NULL, "heap"), "trie");
    printf("%s\n", BUG == 2 ? old->text : list->text); // 2 use-after-free
    free(a.bytes);
    if (BUG == 4) printf("%s\n", list->text); // 4 use-after-free
    return 0;
}
