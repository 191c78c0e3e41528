// `complex`, with its overloads of the functions of real numbers.
// Declares: complex polar real imag conj norm arg

#define ARITHMETIC(op, assign) \
  friend complex operator op(complex x, const complex& y) { return x assign y; } \
  friend complex operator op(complex x, const T& y) { return x assign y; } \
  friend complex operator op(const T& x, const complex& y) { return complex(x) assign y; }

template <class T> class complex {
  T __real, __imag;

public:
  typedef T value_type;
  complex(const T& real = T(), const T& imag = T()) : __real(real), __imag(imag) {}
  template <class U> complex(const complex<U>& other) : __real(other.real()), __imag(other.imag()) {}
  T real() const { return __real; }
  T imag() const { return __imag; }
  void real(T value) { __real = value; }
  void imag(T value) { __imag = value; }

  complex& operator+=(const T& x) { __real += x; return *this; }
  complex& operator-=(const T& x) { __real -= x; return *this; }
  complex& operator*=(T x) { __real *= x; __imag *= x; return *this; }
  complex& operator/=(T x) { __real /= x; __imag /= x; return *this; }
  complex& operator+=(const complex& z) { __real += z.__real; __imag += z.__imag; return *this; }
  complex& operator-=(const complex& z) { __real -= z.__real; __imag -= z.__imag; return *this; }
  complex& operator*=(const complex& z) {
    T real = __real * z.__real - __imag * z.__imag;
    __imag = __real * z.__imag + __imag * z.__real;
    __real = real;
    return *this;
  }
  // Real numbers are divided by Smith's method, which scales by the divisor's larger part and so rounds as g++ does.
  complex& operator/=(const complex& z) {
    T a = __real, b = __imag, c = z.__real, d = z.__imag;
    if constexpr (is_integral<T>::value) return *this = complex(a * c + b * d, b * c - a * d) / (c * c + d * d);
    else if (fabs(c) < fabs(d)) return *this = complex(a * (c / d) + b, b * (c / d) - a) / (c * (c / d) + d);
    else return *this = complex(b * (d / c) + a, b - a * (d / c)) / (d * (d / c) + c);
  }
  ARITHMETIC(+, +=) ARITHMETIC(*, *=) ARITHMETIC(/, /=)
  friend complex operator-(complex x, const complex& y) { return x -= y; }
  friend complex operator-(complex x, const T& y) { return x -= y; }
  friend complex operator-(const T& x, const complex& y) { return -y + x; }
  complex operator+() const { return *this; }
  complex operator-() const { return complex(-__real, -__imag); }
  friend bool operator==(const complex& x, const complex& y) { return x.__real == y.__real && x.__imag == y.__imag; }
  friend bool operator!=(const complex& x, const complex& y) { return !(x == y); }
};

template <class T> T real(const complex<T>& z) { return z.real(); }
template <class T> T imag(const complex<T>& z) { return z.imag(); }
template <class T> T norm(const complex<T>& z) { return z.real() * z.real() + z.imag() * z.imag(); }
template <class T> T abs(const complex<T>& z) { return ::hypot(z.real(), z.imag()); }
template <class T> T arg(const complex<T>& z) { return ::atan2(z.imag(), z.real()); }
template <class T> complex<T> conj(const complex<T>& z) { return complex<T>(z.real(), -z.imag()); }
template <class T> complex<T> polar(const T& length, const T& angle = T()) { return complex<T>(length * ::cos(angle), length * ::sin(angle)); }
template <class T> complex<T> exp(const complex<T>& z) { return std::polar<T>(::exp(z.real()), z.imag()); }
template <class T> complex<T> log(const complex<T>& z) { return complex<T>(::log(std::abs(z)), std::arg(z)); }
template <class T> complex<T> sqrt(const complex<T>& z) {
  T larger = ::sqrt((std::abs(z) + ::fabs(z.real())) / 2), smaller = larger ? ::fabs(z.imag()) / (2 * larger) : 0;
  return z.real() < 0 ? complex<T>(smaller, copysign(larger, z.imag())) : complex<T>(larger, copysign(smaller, z.imag()));
}
template <class T, class Exponent> complex<T> pow(complex<T> z, const Exponent& exponent) {
  if constexpr (is_integral<Exponent>::value) {
    if (exponent < 0) return T(1) / std::pow(z, -exponent);
    complex<T> product = exponent % 2 ? z : complex<T>(1);
    for (Exponent rest = exponent / 2; rest; rest /= 2) if (z *= z; rest % 2) product *= z;
    return product;
  } else return z == T() ? z : std::exp(exponent * std::log(z));
}

// The width applies to the whole of it.
template <class T> ostream& operator<<(ostream& stream, const complex<T>& z) {
  ostringstream text;
  text.flags(stream.flags());
  text.precision(stream.precision());
  text << '(' << z.real() << ',' << z.imag() << ')';
  return stream << text.str();
}
// It reads `1`, `(1)` or `(1,2)`.
template <class T> istream& operator>>(istream& stream, complex<T>& z) {
  T real = T(), imag = T();
  char mark = ')';
  if ((stream >> ws).peek() != '(') stream >> real;
  else if (stream >> mark >> real >> mark && mark == ',') stream >> imag >> mark;
  if (mark != ')') stream.setstate(ios::failbit);
  if (stream) z = complex<T>(real, imag);
  return stream;
}
