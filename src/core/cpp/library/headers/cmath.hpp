// The overloads that keep a `float` a `float`. For every other type, C's function of a `double` is called.
// Declares: sqrt cbrt exp log log2 log10 sin cos tan asin acos atan floor ceil round trunc fabs
// Declares: pow fmod atan2 hypot fmin fmax

template <class... Arguments> struct __of_floats {};
template <> struct __of_floats<float> { typedef float type; };
template <> struct __of_floats<float, float> { typedef float type; };

#define UNARY(name) template <class X> typename __of_floats<X>::type name(X x) { return name##f(x); }
#define BINARY(name) template <class X, class Y> typename __of_floats<X, Y>::type name(X x, Y y) { return name##f(x, y); }

UNARY(sqrt) UNARY(cbrt) UNARY(exp) UNARY(log) UNARY(log2) UNARY(log10)
UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan)
UNARY(floor) UNARY(ceil) UNARY(round) UNARY(trunc) UNARY(fabs)
BINARY(pow) BINARY(fmod) BINARY(atan2) BINARY(hypot) BINARY(fmin) BINARY(fmax)

inline double hypot(double x, double y, double z) { return ::hypot(::hypot(x, y), z); }
