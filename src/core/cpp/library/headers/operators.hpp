// The operators as function objects, and `hash`.
// Declares: less greater less_equal greater_equal equal_to not_equal_to plus minus multiplies divides modulus negate
// Declares: logical_and logical_or logical_not bit_and bit_or bit_xor hash unary_function binary_function
// Declares: __less __equal __equals __plus

#define BINARY(name, op, Result) \
  template <class T = void> struct name { Result operator()(const T& a, const T& b) const { return a op b; } }; \
  template <> struct name<void> { template <class A, class B> auto operator()(A&& a, B&& b) const { return (A&&)a op (B&&)b; } };
#define UNARY(name, op, Result) \
  template <class T = void> struct name { Result operator()(const T& a) const { return op a; } }; \
  template <> struct name<void> { template <class A> auto operator()(A&& a) const { return op a; } };

BINARY(less, <, bool) BINARY(greater, >, bool) BINARY(less_equal, <=, bool) BINARY(greater_equal, >=, bool)
BINARY(equal_to, ==, bool) BINARY(not_equal_to, !=, bool) BINARY(logical_and, &&, bool) BINARY(logical_or, ||, bool)
BINARY(plus, +, T) BINARY(minus, -, T) BINARY(multiplies, *, T) BINARY(divides, /, T) BINARY(modulus, %, T)
BINARY(bit_and, &, T) BINARY(bit_or, |, T) BINARY(bit_xor, ^, T) UNARY(negate, -, T) UNARY(logical_not, !, bool)

// What an algorithm uses when it is given no function. They add no `const`, since an operator may lack it.
struct __less { template <class A, class B> bool operator()(A&& a, B&& b) const { return a < b; } };
struct __equal { template <class A, class B> bool operator()(A&& a, B&& b) const { return a == b; } };
typedef plus<void> __plus;
template <class T> struct __equals {
  const T& __wanted;
  template <class A> bool operator()(A&& a) const { return a == __wanted; }
};

template <class A, class R> struct unary_function { typedef A argument_type; typedef R result_type; };
template <class A, class B, class R> struct binary_function { typedef A first_argument_type; typedef B second_argument_type; typedef R result_type; };

// As in libstdc++, an integer or a pointer is its own hash.
template <class T> struct hash {
  size_t operator()(const T& value) const {
    static_assert(!__trait_class<T>(), "There is no hash for this key. Give the container a hash function, or use a `map` or a `set`.");
    if constexpr (is_same<T, double>::value || is_same<T, float>::value) return value == 0 ? 0 : __text_hash((const char*)&value, sizeof value);
    else return (size_t)value;
  }
};
