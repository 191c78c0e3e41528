// A program's own names that `std` also has, in headers that the program does not include.
#include <cmath>
#include <iostream>
using namespace std;

class complex;
double norm(const complex &z);
class complex {
public:
  complex(double r, double i);
  bool isLeft() const { return real < 0; }
  double real, imag;
};
complex::complex(double r, double i) : real(r), imag(i) {}
double norm(const complex &z) { return sqrt(z.real * z.real + z.imag * z.imag); }
template <class T> void visit(T a, T b) { cout << a << b; }
int any = 1, variant[2];

int main() {
  complex z(3, 4);
  int arg = 2;
  visit(any < arg, z.isLeft());
  cout << norm(z) << variant[1] << '\n';
}
