// shapes: pool
#include <stdio.h>
#include <stdlib.h>
typedef struct Elem { int value, count; struct Elem *next; } Elem;
static Elem *reserve;

static void grow(int n) {
    while (n-- > 0) {
        Elem *e = malloc(sizeof *e); // 2 leak
        e->next = reserve;
        reserve = e;
    }
}
static Elem *make(int value, int count, Elem *next) {
    if (!reserve) grow(2);
    Elem *e = reserve;
    reserve = e->next;
    *e = (Elem){value, count, next};
    return e;
}
static void dispose(Elem *e) {
    e->next = reserve;
    reserve = e;
}
static void add(Elem *set, int value) {
    Elem *p = set;
    while (p->next != set && p->next->value < value) p = p->next;
    if (p->next != set && p->next->value == value) p->next->count++;
    else p->next = make(value, 1, p->next);
}
static void erase_even(Elem *set) {
    for (Elem *before = set, *p = set->next, *next; p && p != set; p = BUG == 1 ? p->next : next) { // 1 use-after-free
        next = p->next;
        if (p->value % 2) { before = p; continue; }
        before->next = next;
        if (BUG != 2) dispose(p);
        if (BUG == 1) set = reserve->next;
    }
}
int main(void) {
    grow(3);
    Elem *set = make(0, -1, NULL);
    set->next = set;
    for (int i = 0; i < 8; i++) add(set, i * 3 % 5);
    erase_even(set);
    if (BUG == 1) exit(0);
    add(set, 7);
    for (Elem *p = set->next, *next; p != set; p = next) {
        printf("%d:%d\n", p->value, p->count);
        next = p->next;
        dispose(p);
    }
    dispose(set);
    for (Elem *next; reserve; reserve = next) {
        next = reserve->next;
        free(reserve);
    }
    return 0;
}
