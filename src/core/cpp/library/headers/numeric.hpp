// Sums over ranges, and `gcd`.
// Declares: accumulate reduce transform_reduce inner_product partial_sum inclusive_scan exclusive_scan
// Declares: adjacent_difference iota gcd lcm __gcd __lg

#define EACH for (auto at = __raw(first), end = __raw(last); at != end; ++at)

template <class It, class T> T accumulate(It first, It last, T sum) { EACH sum = sum + *at; return sum; }
template <class It, class T, class Add> T accumulate(It first, It last, T sum, Add add) { EACH sum = add(sum, *at); return sum; }
template <class It, class T = __value_of<It>, class Add = __plus> T reduce(It first, It last, T sum = T(), Add add = Add()) {
  return std::accumulate(first, last, sum, add);
}
template <class It, class Other, class T, class Add = __plus, class Times = multiplies<void>>
T inner_product(It first, It last, Other other, T sum, Add add = Add(), Times times = Times()) {
  EACH { sum = add(sum, times(*at, *other)); ++other; }
  return sum;
}
template <class It, class Other, class T> T transform_reduce(It first, It last, Other other, T sum) { return std::inner_product(first, last, other, sum); }
template <class It, class Other, class T, class Add, class Times> T transform_reduce(It first, It last, Other other, T sum, Add add, Times times) {
  return std::inner_product(first, last, other, sum, add, times);
}
template <class It, class T, class Add, class F> T transform_reduce(It first, It last, T sum, Add add, F f) { EACH sum = add(sum, f(*at)); return sum; }
template <class In, class Out, class Add = __plus> Out partial_sum(In first, In last, Out out, Add add = Add()) {
  if (first == last) return out;
  __value_of<In> sum = *first;
  for (*out = sum; ++first != last; *++out = sum) sum = add(sum, *first);
  return ++out;
}
template <class In, class Out, class Add = __plus> Out inclusive_scan(In first, In last, Out out, Add add = Add()) {
  return std::partial_sum(first, last, out, add);
}
template <class In, class Out, class T, class Add = __plus> Out exclusive_scan(In first, In last, Out out, T sum, Add add = Add()) {
  EACH {
    T before = sum;
    sum = add(sum, *at);
    *out = before;
    ++out;
  }
  return out;
}
template <class In, class Out, class Minus = minus<void>> Out adjacent_difference(In first, In last, Out out, Minus minus = Minus()) {
  if (first == last) return out;
  __value_of<In> before = *first;
  for (*out = before; ++first != last;) {
    __value_of<In> value = *first;
    *++out = minus(value, before);
    before = std::move(value);
  }
  return ++out;
}
template <class It, class T> void iota(It first, It last, T value) { EACH { *at = value; ++value; } }

// These two are g++'s own, and contest programs use them.
template <class T> constexpr T __gcd(T a, T b) { return b == 0 ? a : __gcd<T>(b, a % b); }
template <class T> constexpr T __lg(T number) { return number > 1 ? __lg<T>(number >> 1) + 1 : 0; }

template <class A, class B> constexpr common_type_t<A, B> gcd(A a, B b) { return std::__gcd<common_type_t<A, B>>(a < 0 ? -a : a, b < 0 ? -b : b); }
template <class A, class B> constexpr common_type_t<A, B> lcm(A a, B b) {
  return a == 0 || b == 0 ? 0 : (a < 0 ? -a : a) / std::gcd(a, b) * (b < 0 ? -b : b);
}
