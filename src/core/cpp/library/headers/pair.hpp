// `pair`.
// Declares: pair make_pair __in_pieces __unwrapped

// Asks for a pair whose parts are made in place: from two tuples, or as a pointer, from a key and the value's arguments.
struct __in_pieces {};

#define FROM(First, Second) class = typename enable_if<__trait_constructible<A, First>() && __trait_constructible<B, Second>()>::type

template <class A, class B> struct pair {
  typedef A first_type;
  typedef B second_type;
  A first;
  B second;

  pair() : first(), second() {}
  pair(const A& a, const B& b) : first(a), second(b) {}
  template <class U = A, class V = B, FROM(U&&, V&&)> pair(U&& a, V&& b) : first((U&&)a), second((V&&)b) {}
  template <class U, class V, FROM(const U&, const V&)> pair(const pair<U, V>& other) : first(other.first), second(other.second) {}
  template <class U, class V, FROM(U&&, V&&)> pair(pair<U, V>&& other) : first((U&&)other.first), second((V&&)other.second) {}
  template <class X, class Y> pair(__in_pieces, X a, Y b) : first(std::make_from_tuple<A>((X&&)a)), second(std::make_from_tuple<B>((Y&&)b)) {}
  template <class Key, class... Args> pair(__in_pieces*, int, Key&& key, Args&&... args) : first((Key&&)key), second((Args&&)args...) {}

  void swap(pair& other) {
    using std::swap;
    swap(first, other.first);
    swap(second, other.second);
  }
};

// What `make_pair` and `make_tuple` store for an argument. `functional.hpp` adds the case of `ref(x)`.
template <class T> struct __unwrapped { typedef T type; };

template <class A, class B> pair<typename __unwrapped<decay_t<A>>::type, typename __unwrapped<decay_t<B>>::type> make_pair(A&& a, B&& b) {
  return {(A&&)a, (B&&)b};
}

#define COMPARES(op, result) template <class A, class B> bool operator op(const pair<A, B>& x, const pair<A, B>& y) { return result; }
COMPARES(==, x.first == y.first && x.second == y.second)
COMPARES(<, x.first < y.first || (!(y.first < x.first) && x.second < y.second))
COMPARES(!=, !(x == y)) COMPARES(>, y < x) COMPARES(<=, !(y < x)) COMPARES(>=, !(x < y))
