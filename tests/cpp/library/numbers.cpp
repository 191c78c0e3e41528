#include <cmath>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <limits>
using namespace std;

template <class T> void show() {
  typedef numeric_limits<T> Limits;
  cout << +Limits::min() << ' ' << +Limits::max() << ' ' << +Limits::lowest() << ' ' << Limits::digits << ' ' << Limits::digits10 << ' '
       << Limits::is_signed << Limits::is_integer << ' ' << +Limits::epsilon() << ' ' << +Limits::infinity() << '\n';
}

int main() {
  show<bool>(), show<char>(), show<unsigned char>(), show<short>(), show<int>(), show<unsigned>();
  show<long long>(), show<size_t>(), show<float>(), show<double>();
  cout << numeric_limits<float>::min_exponent10 << numeric_limits<double>::max_exponent << numeric_limits<float>::denorm_min() << endl;
  constexpr int most = numeric_limits<signed char>::max();
  char table[most];
  cout << sizeof table << ' ' << abs(-3) << ' ' << abs(-2.5) << ' ' << std::abs(-5000000000LL) << ' ' << abs((short)-1) << ' ' << sizeof abs(1.0f) << '\n';
  cout << setprecision(12) << sqrt(2) << ' ' << sqrt(2.0f) << ' ' << std::pow(2, 10) << ' ' << pow(1.1f, 2) << ' ' << pow(1.1f, 2.0f) << ' ' << floor(-1.5) << '\n';
  for (double x : {0.5, 1.0, 21.0, 30.25, -1.5, -2.5}) cout << tgamma(x) << ' ' << lgamma(x) << ' ';
  cout << div(7L, 2L).rem << '\n';
  cout << boolalpha << isnan(numeric_limits<double>::quiet_NaN()) << ' ' << isinf(-numeric_limits<float>::infinity()) << '\n';
}
