#pragma pool take=my_malloc give=my_free
#include <stdio.h>
#include <stddef.h>

typedef struct header {
    size_t size;
    int is_free;
    struct header *next;
} Header;

static _Alignas(16) char arena[512];
static Header *first;

void *my_malloc(size_t size) {
    if (!first) *(first = (Header *)arena) = (Header){sizeof arena - sizeof(Header), 1, NULL};
    size = (size + 7) & ~(size_t)7;
    for (Header *h = first; h; h = h->next) {
        if (!h->is_free || h->size < size) continue;
        if (h->size > size + sizeof(Header)) {
            Header *rest = (Header *)((char *)(h + 1) + size);
            *rest = (Header){h->size - size - sizeof(Header), 1, h->next};
            h->next = rest;
            h->size = size;
        }
        h->is_free = 0;
        return h + 1;
    }
    return NULL;
}

void my_free(void *p) {
    ((Header *)p - 1)->is_free = 1;
    for (Header *h = first; h; h = h->next)
        while (h->is_free && h->next && h->next->is_free) {
            h->size += sizeof(Header) + h->next->size;
            h->next = h->next->next;
        }
}

void dump(void) {
    for (Header *h = first; h; h = h->next) printf("[%zu %s]", h->size, h->is_free ? "free" : "used");
    putchar('\n');
}

int main(void) {
    int *a = my_malloc(8), *b = my_malloc(8), *c = my_malloc(8);
    my_free(a);
    my_free(b);
    dump();
    int *big = my_malloc(10 * sizeof(int));
    for (int i = 0; i < 10; i++) big[i] = i * i;
    printf("%d %d\n", big == a, big[8]);
    dump();
    my_free(big);
    my_free(c);
    dump();
}
