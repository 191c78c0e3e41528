#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct term { float coef; int exp; struct term *next; } *Poly;
Poly add_term(Poly h, float c, int e) {
    Poly n = malloc(sizeof(struct term)), t = h;
    n->coef = c; n->exp = e; n->next = NULL;
    if (!h) return n;
    while (t->next) t = t->next;
    t->next = n;
    return h;
}
Poly add(Poly p, Poly q) {
    Poly r = NULL;
    while (p && q) {
        if (p->exp == q->exp) { r = add_term(r, p->coef+q->coef, p->exp); p = p->next; q = q->next; }
        else if (p->exp > q->exp) { r = add_term(r, p->coef, p->exp); p = p->next; }
        else { r = add_term(r, q->coef, q->exp); q = q->next; }
    }
    return r;
}
int main() {
    Poly a = NULL, b = NULL, c;
    a = add_term(a,5,4); a = add_term(a,2.5,2); a = add_term(a,1,1); a = add_term(a,7,0);
    b = add_term(b,3,3); b = add_term(b,4,2); b = add_term(b,-2,0);
    c = add(a,b);
    a->next = c;
    printf("done\n");
    return 0;
}
