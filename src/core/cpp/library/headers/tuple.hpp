// `tuple`, and `get` for pairs and arrays too. A tuple is a chain of bases with one element each, the last first.
// Declares: tuple make_tuple tie forward_as_tuple tuple_cat get ignore tuple_size tuple_size_v tuple_element
// Declares: tuple_element_t apply integer_sequence index_sequence make_index_sequence index_sequence_for
// Declares: make_from_tuple piecewise_construct piecewise_construct_t

template <class... T> struct __elements {
  __elements() {}
  __elements(int) {}
  template <class Other> __elements(const Other*, int) {}
  template <bool moves, class Other> void __assign(Other&) {}
  template <class Other> bool __equals(const Other&) const { return true; }
  template <class Other> bool __precedes(const Other&) const { return false; }
};
template <class Head, class... Tail> struct __elements<Head, Tail...> : __elements<Tail...> {
  typedef __elements<Tail...> __rest;
  typedef Head __type;
  Head __head;

  __elements() : __rest(), __head() {}
  template <class First, class... Others> __elements(int, First&& first, Others&&... others) : __rest(0, (Others&&)others...), __head((First&&)first) {}
  template <class... U> __elements(const __elements<U...>* other, int) : __rest((const typename __elements<U...>::__rest*)other, 0), __head(other->__head) {}
  template <bool moves, class Other> void __assign(Other& other) {
    if constexpr (moves) __head = (typename Other::__type&&)other.__head;
    else __head = other.__head;
    __rest::template __assign<moves>((typename Other::__rest&)other);
  }
  template <class Other> bool __equals(const Other& other) const { return __head == other.__head && __rest::__equals((const typename Other::__rest&)other); }
  template <class Other> bool __precedes(const Other& other) const {
    return __head < other.__head || (!(other.__head < __head) && __rest::__precedes((const typename Other::__rest&)other));
  }
};

template <bool isAsLong, class Chain, class... U> struct __fits : false_type {};
template <class... T, class... U> struct __fits<true, __elements<T...>, U...> : bool_constant<(__trait_constructible<T, U>() && ...)> {};
#define FROM(Each) class = typename enable_if<__fits<sizeof...(U) == sizeof...(T), __elements<T...>, Each...>::value>::type

// A tuple of references has no assignment of its own, so `tie(a, b) = ...` comes to the templates.
template <class... T> struct tuple : __elements<T...> {
  typedef __elements<T...> __chain;
  tuple() : __chain() {}
  tuple(const T&... values) : __chain(0, values...) {}
  template <class... U, FROM(U&&)> tuple(U&&... values) : __chain(0, (U&&)values...) {}
  template <class... U, FROM(const U&)> tuple(const tuple<U...>& other) : __chain((const __elements<U...>*)&other, 0) {}
  template <class A, class B, class = typename enable_if<sizeof(A) && sizeof...(T) == 2>::type> tuple(const pair<A, B>& other) : __chain(0, other.first, other.second) {}
  template <class... U> tuple& operator=(const tuple<U...>& other) { this->template __assign<false>((__elements<U...>&)other); return *this; }
  template <class... U> tuple& operator=(tuple<U...>&& other) { this->template __assign<true>((__elements<U...>&)other); return *this; }
  template <class A, class B> tuple& operator=(const pair<A, B>& other) {
    this->__head = other.first;
    ((typename __chain::__rest*)this)->__head = other.second;
    return *this;
  }
  void swap(tuple& other) { std::swap(*this, other); }
};
template <> struct tuple<> : __elements<> {};

#define COMPARES(op, result) template <class... T, class... U> bool operator op(const tuple<T...>& x, const tuple<U...>& y) { return result; }
COMPARES(==, x.__equals(y)) COMPARES(<, x.__precedes(y))
COMPARES(!=, !(x == y)) COMPARES(>, y < x) COMPARES(<=, !(y < x)) COMPARES(>=, !(x < y))

template <class... T> tuple<typename __unwrapped<decay_t<T>>::type...> make_tuple(T&&... values) {
  return tuple<typename __unwrapped<decay_t<T>>::type...>((T&&)values...);
}
template <class... T> tuple<T&...> tie(T&... places) { return tuple<T&...>(places...); }
template <class... T> tuple<T&&...> forward_as_tuple(T&&... values) { return tuple<T&&...>((T&&)values...); }

struct __ignored { template <class T> const __ignored& operator=(const T&) const { return *this; } };
inline const __ignored ignore{};

typedef __in_pieces piecewise_construct_t;
inline const __in_pieces piecewise_construct{};

// The link of a chain that holds an element, by its index or by its type.
template <size_t index, class Chain> struct __link_at : __link_at<index - 1, typename Chain::__rest> {};
template <class Chain> struct __link_at<0, Chain> { typedef Chain link; typedef typename Chain::__type type; };
template <class T, class Chain> struct __link_with : __link_with<T, typename Chain::__rest> {};
template <class T, class... Tail> struct __link_with<T, __elements<T, Tail...>> { typedef __elements<T, Tail...> link; };

template <class T> struct tuple_size;
template <class T> struct tuple_size<const T> : tuple_size<T> {};
template <class... T> struct tuple_size<tuple<T...>> : integral_constant<size_t, sizeof...(T)> {};
template <class A, class B> struct tuple_size<pair<A, B>> : integral_constant<size_t, 2> {};
template <class T, size_t length> struct tuple_size<array<T, length>> : integral_constant<size_t, length> {};
template <class T> constexpr size_t tuple_size_v = tuple_size<T>::value;
template <size_t index, class T> struct tuple_element;
template <size_t index, class T> struct tuple_element<index, const T> { typedef const typename tuple_element<index, T>::type type; };
template <size_t index, class... T> struct tuple_element<index, tuple<T...>> : __link_at<index, __elements<T...>> {};
template <size_t index, class A, class B> struct tuple_element<index, pair<A, B>> : conditional<index == 0, A, B> {};
template <size_t index, class T, size_t length> struct tuple_element<index, array<T, length>> { typedef T type; };
template <size_t index, class T> using tuple_element_t = typename tuple_element<index, T>::type;

#define LINK(part) typename __link_at<index, __elements<T...>>::part
#define GETS(CONST, REFERENCE) \
  template <size_t index, class... T> CONST LINK(type) REFERENCE get(CONST tuple<T...> REFERENCE from) { \
    return (CONST LINK(type) REFERENCE)((CONST LINK(link)&)from).__head; \
  } \
  template <class Wanted, class... T> CONST Wanted REFERENCE get(CONST tuple<T...> REFERENCE from) { \
    return (CONST Wanted REFERENCE)((CONST typename __link_with<Wanted, __elements<T...>>::link&)from).__head; \
  } \
  template <size_t index, class A, class B> CONST conditional_t<index == 0, A, B> REFERENCE get(CONST pair<A, B> REFERENCE from) { \
    if constexpr (index == 0) return (CONST A REFERENCE)from.first; \
    else return (CONST B REFERENCE)from.second; \
  } \
  template <size_t index, class T, size_t length> CONST T REFERENCE get(CONST array<T, length> REFERENCE from) { return (CONST T REFERENCE)from[index]; }
GETS(, &) GETS(const, &) GETS(, &&)

template <class T, T... numbers> struct integer_sequence { static constexpr size_t size() { return sizeof...(numbers); } };
template <size_t... indices> using index_sequence = integer_sequence<size_t, indices...>;
template <size_t count, size_t... later> struct __indices : __indices<count - 1, count - 1, later...> {};
template <size_t... later> struct __indices<0, later...> { typedef integer_sequence<size_t, later...> type; };
template <size_t count> using make_index_sequence = typename __indices<count>::type;
template <class... T> using index_sequence_for = make_index_sequence<sizeof...(T)>;

#define INDICES(Tuple) make_index_sequence<tuple_size<remove_reference_t<Tuple>>::value>()
template <class F, class Tuple, size_t... i> decltype(auto) __apply(F& f, Tuple&& values, integer_sequence<size_t, i...>) {
  return std::invoke(f, std::get<i>((Tuple&&)values)...);
}
template <class F, class Tuple> decltype(auto) apply(F&& f, Tuple&& values) { return __apply(f, (Tuple&&)values, INDICES(Tuple)); }

template <class T, class Tuple, size_t... i> T __make_from(Tuple&& values, integer_sequence<size_t, i...>) { return T(std::get<i>((Tuple&&)values)...); }
template <class T, class Tuple> T make_from_tuple(Tuple&& values) { return __make_from<T>((Tuple&&)values, INDICES(Tuple)); }

template <class A, class B, size_t... i, size_t... j> auto __join(const A& a, const B& b, integer_sequence<size_t, i...>, integer_sequence<size_t, j...>) {
  return tuple<tuple_element_t<i, A>..., tuple_element_t<j, B>...>(std::get<i>(a)..., std::get<j>(b)...);
}
template <class A> A tuple_cat(const A& a) { return a; }
template <class A, class B, class... Rest> auto tuple_cat(const A& a, const B& b, const Rest&... rest) {
  return std::tuple_cat(__join(a, b, INDICES(A), INDICES(B)), rest...);
}
