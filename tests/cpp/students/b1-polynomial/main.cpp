#include <iostream>
#include "poly.h"
int main(void) {
    Poly a, b;
    a.add(3, 2).add(-1).add(0.5, 1);
    b.add(1, 1).add(2);
    Poly c = a * b;
    std::cout << c << " at 2 is " << c(2) << "; " << Poly::count() << " made" << std::endl;
    return EXIT_SUCCESS;
}
