// Complex numbers.
#include <complex>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <vector>
using namespace std;

int main() {
  complex<double> a(1, 2), b{3, -4}, zero;
  cout << a + b << a - b << a * b << a / b << b / a << 2.0 * a << 1.0 - a << -a << zero << (a == b) << (zero == 0.0) << '\n';
  cout << abs(b) << ' ' << norm(b) << ' ' << arg(a) << conj(a) << real(a) << imag(a) << polar(2.0, 0.5) << '\n';
  cout << exp(a) << log(a) << sqrt(b) << sqrt(-b) << pow(a, 3) << pow(a, 0.5) << sqrt(4.0) << pow(2, 3) << abs(-1) << '\n';
  vector<complex<double>> roots(2, 1);
  roots[1] *= a, roots[1] /= 2, roots[0] = 5;
  cout << fixed << setprecision(1) << setw(14) << roots[1] << roots[0] << complex<int>(7, 1) / complex<int>(1, 1) << '\n';
  istringstream in("(1,2) 3 (4) (5;");
  while (in >> a) cout << a;
}
