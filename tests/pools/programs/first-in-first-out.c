// shapes: pool
#include <stdio.h>
typedef struct Msg { struct Msg *next; int from, to; } Msg;
static Msg store[4], *free_head, *free_tail;

static void recycle(Msg *m) {
    m->next = NULL;
    if (free_head) free_tail->next = m;
    else free_head = m;
    free_tail = m;
}
static Msg *compose(int from, int to) {
    Msg *m = free_head;
    free_head = m->next;
    m->from = from;
    m->to = to;
    return m;
}
int main(void) {
    for (int i = 0; i < 4; i++) recycle(&store[i]);
    for (int i = 1; i <= 6; i++) {
        Msg *a = compose(i, 2 * i), *b = compose(2 * i, i);
        printf("%d %d\n", a->from + a->to, b->from - b->to);
        recycle(a);
        recycle(b);
        if (BUG == 1 && i == 3) printf("%d\n", a->to); // 1 use-after-free
        if (BUG == 2 && i == 3) recycle(a); // 2 double-free
    }
    return 0;
}
