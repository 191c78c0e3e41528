#include <stdio.h>
#include <stdlib.h>
#define COMPARE(x, y) ((x) < (y) ? -1 : (x) == (y) ? 0 : 1)
#define MALLOC(p, s) if (!((p) = malloc(s))) { fprintf(stderr, "Insufficient memory"); exit(EXIT_FAILURE); }
typedef struct polyNode *polyPointer;
typedef struct polyNode { int coef; int expon; polyPointer link; };

void attach(float c, int e, polyPointer *ptr) {
    polyPointer temp;
    MALLOC(temp, sizeof(*temp));
    temp->coef = c; temp->expon = e; temp->link = 0;
    (*ptr)->link = temp; *ptr = temp;
}
polyPointer read() {
    struct polyNode dummy, *rear = &dummy;
    int c, e;
    while (scanf(" %dx^%d", &c, &e) == 2) attach(c, e, &rear);
    scanf(";");
    return dummy.link;
}
void erase(polyPointer p) { if (p) erase(p->link), free(p); }
int main() {
    polyPointer A = read(), B = read(), a = A, b = B;
    while (a || b)
        switch (!a ? -1 : !b ? 1 : COMPARE(a->expon, b->expon)) {
        case -1: printf("%+dx^%d ", b->coef, b->expon); b = b->link; break;
        case 0: if (a->coef + b->coef) printf("%+dx^%d ", a->coef + b->coef, a->expon);
                a = a->link; b = b->link; break;
        case 1: printf("%+dx^%d ", a->coef, a->expon); a = a->link;
        }
    erase(A); erase(B);
}
