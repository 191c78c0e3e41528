// shapes: list
#include <stddef.h>
struct links { struct links *next, *prev; };
struct request { int id; struct links links; } requests[4];
struct links unused = {&unused, &unused}, active = {&active, &active};
#define ENTRY(p) ((struct request *)((char *)(p) - offsetof(struct request, links)))

void add(struct links *e, struct links *prev, struct links *next) {
    next->prev = e; e->next = next; e->prev = prev; prev->next = e;
}
struct links *first(struct links *ring) {
    struct links *e = ring->next;
    e->next->prev = e->prev;
    e->prev->next = e->next;
    return e;
}
void submit(int id) { struct links *e = first(&unused); ENTRY(e)->id = id; add(e, active.prev, &active); }
int finish(void) { int id = ENTRY(active.next)->id; struct links *e = first(&active); add(e, &unused, unused.next); return id; }
int main(void) {
    for (int i = 0; i < 4; i++) add(&requests[i].links, &unused, unused.next);
    for (int id = 1; id < 5; id++) { submit(id); submit(id + 1); finish(); finish(); }
}
