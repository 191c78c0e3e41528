#include <iostream>
#include <stdexcept>

class Fraction {
  int top, bottom;

public:
  Fraction(int top = 0, int bottom = 1) : top(top), bottom(bottom) {
    if (bottom == 0) throw std::invalid_argument("no bottom");
  }
  Fraction operator+(Fraction other) const {
    Fraction sum(top * other.bottom + other.top * bottom, bottom * other.bottom);
    return sum;
  }
  int operator[](int part) const { return part ? bottom : top; }
  double operator()() const { return 1.0 * top / bottom; }
  friend std::ostream &operator<<(std::ostream &out, const Fraction &f) { return out << f.top << '/' << f.bottom; }
};

int main() {
  Fraction half(1, 2);
  Fraction sum = half + Fraction(1, 3) + 1;
  std::cout << sum << ' ' << sum[0] << ' ' << sum() << '\n';
  try {
    Fraction broken(1, 0);
  } catch (const std::exception &error) {
    std::cout << error.what() << '\n';
  }
}
