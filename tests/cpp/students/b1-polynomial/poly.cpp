#include "poly.h"
#include <iostream>
#include <math.h>
unsigned Poly::made;
Poly::Poly() : first(0) { made++; }
Poly::Poly(const Poly& p) : first(0) { made++; for (Term* t = p.first; t; t = t->link) add(t->coef, t->exp); }
Poly::~Poly() { while (Term* t = first) { first = t->link; delete t; } }
Poly& Poly::add(float c, int e) {
    Term** at = &first;
    while (*at && (*at)->exp > e) at = &(*at)->link;
    if (*at && (*at)->exp == e) (*at)->coef += c; else *at = new Term(c, e, *at);
    return *this;
}
Poly Poly::operator*(const Poly& b) const {
    Poly c;
    for (Term* s = first; s; s = s->link) for (Term* t = b.first; t; t = t->link) c.add(s->coef * t->coef, s->exp + t->exp);
    return c;
}
float Poly::operator()(float x) const { float y = 0; for (Term* t = first; t; t = t->link) y += t->coef * pow(x, t->exp); return y; }
std::ostream& operator<<(std::ostream& os, const Poly& p) {
    for (const Term* t = p.first; t; t = t->link) if (fabs(t->coef) > 1e-6) os << std::showpos << t->coef << std::noshowpos << "x^" << t->exp;
    return os;
}
