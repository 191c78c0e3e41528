// The limits of the number types.
// Declares: numeric_limits

template <class T, bool = __trait_class<T>()> struct __limits {
  static constexpr bool is_specialized = true, is_integer = true, is_exact = true, is_bounded = true;
  static constexpr bool has_infinity = false, has_quiet_NaN = false;
  static constexpr bool is_signed = (T)-1 < (T)0;
  static constexpr bool is_modulo = !is_signed && (T)2 != (T)1;
  // Only in a `bool` is 2 the same as 1.
  static constexpr int digits = (T)2 == (T)1 ? 1 : sizeof(T) * 8 - is_signed;
  static constexpr int digits10 = digits * 643 / 2136, max_digits10 = 0, radix = 2;
  static constexpr T max() { return (T)(ULONG_MAX >> (64 - digits)); }
  static constexpr T min() { return is_signed ? (T)(-max() - 1) : (T)0; }
  static constexpr T lowest() { return min(); }
  static constexpr T epsilon() { return 0; }
  static constexpr T infinity() { return 0; }
  static constexpr T quiet_NaN() { return 0; }
};

template <class T> struct __limits<T, true> {
  static constexpr bool is_specialized = false, is_integer = false, is_signed = false, has_infinity = false;
  static T max() { return T(); }
  static T min() { return T(); }
  static T lowest() { return T(); }
  static T infinity() { return T(); }
};

template <class T> struct numeric_limits : __limits<T> {};
template <class T> struct numeric_limits<const T> : numeric_limits<T> {};

#define REAL(T, prefix, most_digits, top) \
  template <> struct numeric_limits<T> { \
    static constexpr bool is_specialized = true, is_integer = false, is_exact = false, is_signed = true; \
    static constexpr bool has_infinity = true, has_quiet_NaN = true, is_iec559 = true, is_bounded = true; \
    static constexpr int min_exponent = 3 - top, max_exponent = top; \
    static constexpr int min_exponent10 = 1 - top * 643 / 2136, max_exponent10 = top * 643 / 2136; \
    static constexpr T denorm_min() { return prefix##_MIN * prefix##_EPSILON; } \
    static constexpr int digits = prefix##_MANT_DIG, digits10 = prefix##_DIG, max_digits10 = most_digits, radix = 2; \
    static constexpr T max() { return prefix##_MAX; } \
    static constexpr T min() { return prefix##_MIN; } \
    static constexpr T lowest() { return -prefix##_MAX; } \
    static constexpr T epsilon() { return prefix##_EPSILON; } \
    static constexpr T infinity() { return 1e999; } \
    static constexpr T quiet_NaN() { return 1e999 - 1e999; } \
  };

REAL(float, FLT, 9, 128)
REAL(double, DBL, 17, 1024)
REAL(long double, DBL, 17, 1024)
