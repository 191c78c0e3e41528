// The other comparisons, from `==` and `<`.
// Declares: rel_ops

namespace rel_ops {
template <class T> bool operator!=(const T& a, const T& b) { return !(a == b); }
template <class T> bool operator>(const T& a, const T& b) { return b < a; }
template <class T> bool operator<=(const T& a, const T& b) { return !(b < a); }
template <class T> bool operator>=(const T& a, const T& b) { return !(a < b); }
}
