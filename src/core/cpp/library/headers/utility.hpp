// Moving and swapping.
// Declares: move forward swap exchange as_const addressof move_if_noexcept

template <class T> constexpr remove_reference_t<T>&& move(T&& value) noexcept { return (remove_reference_t<T>&&)value; }
template <class T> constexpr T&& forward(remove_reference_t<T>& value) noexcept { return (T&&)value; }
template <class T> constexpr T&& forward(remove_reference_t<T>&& value) noexcept { return (T&&)value; }
template <class In, class Out> Out move(In first, In last, Out out) {
  for (auto at = __raw(first), end = __raw(last); at != end; ++at, ++out) *out = std::move(*at);
  return out;
}
template <class T> conditional_t<!__trait_nothrow_movable<T>() && __trait_constructible<T, const T&>(), const T&, T&&> move_if_noexcept(T& value) {
  return (T&&)value;
}

template <class T> void swap(T& a, T& b) {
  T held((T&&)a);
  a = (T&&)b;
  b = (T&&)held;
}
template <class T, size_t length> void swap(T (&a)[length], T (&b)[length]) {
  for (size_t i = 0; i < length; i++) swap(a[i], b[i]);
}

template <class T, class U = T> T exchange(T& place, U&& value) {
  T old((T&&)place);
  place = (U&&)value;
  return old;
}
template <class T> const T& as_const(T& value) { return value; }
template <class T> T* addressof(T& value) { return (T*)&(const char&)value; }
