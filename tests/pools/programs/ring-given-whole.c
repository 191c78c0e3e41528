// shapes: pool
#include <stdlib.h>
typedef struct Term { int power; struct Term *link; } Term;
Term *avail;

Term *take(void) {
    if (!avail) return malloc(sizeof(Term));
    Term *term = avail;
    avail = avail->link;
    return term;
}
Term *ring(int length) {
    Term *header = take(), *last = header;
    header->power = -1;
    for (int i = 0; i < length; i++) {
        last = last->link = take();
        last->power = i + 1;
    }
    last->link = header;
    return header;
}
void erase(Term *header) {
    Term *first = header->link;
    header->link = avail;
    avail = first;
}
int main(void) {
    Term *old = ring(3);
    erase(old);
    Term *next = ring(3);
    if (BUG == 1) old->power++; // 1 use-after-free
    erase(next);
}
