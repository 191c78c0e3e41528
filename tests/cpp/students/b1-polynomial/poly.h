#ifndef POLY_H
#define POLY_H
#include <iosfwd>
class Poly;
class Term {
    friend class Poly;
    friend std::ostream& operator<<(std::ostream&, const Poly&);
    float coef; int exp; Term* link;
    Term(float c, int e, Term* l = 0) : coef(c), exp(e), link(l) {}
};
class Poly {
    Term* first;
    static unsigned made;
public:
    Poly();
    Poly(const Poly&);
    ~Poly();
    Poly& add(float c, int e = 0);
    Poly operator*(const Poly&) const;
    float operator()(float x) const;
    static unsigned count() { return made; }
    friend std::ostream& operator<<(std::ostream&, const Poly&);
private:
    Poly& operator=(const Poly&);
};
#endif
