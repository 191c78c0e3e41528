// shapes: pool
#include <stdio.h>
typedef union Slot { double value; union Slot *next; } Slot;
static Slot slots[4], *top;

static double *new_number(double value) {
    Slot *s = top;
    top = s->next;
    s->value = value;
    return &s->value;
}
static void drop(double *number) {
    Slot *old = top;
    top = (Slot *)number;
    top->next = old;
}
int main(void) {
    for (int i = 0; i < 4; i++) drop(&slots[i].value);
    double *a = new_number(1.5), *b = new_number(2.5);
    printf("%.1f\n", *a + *b);
    drop(a);
    double *c = new_number(4);
    printf("%.1f\n", *c + (BUG == 1 ? *a : *b)); // 1 use-after-free
    drop(b);
    drop(c);
    return 0;
}
