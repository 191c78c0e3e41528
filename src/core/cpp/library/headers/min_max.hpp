// The least and the greatest.
// Declares: min max minmax clamp min_element max_element minmax_element

#define EXTREME(name, a, b, found, best) \
  template <class T> constexpr const T& name(const T& x, const T& y) { return a < b ? y : x; } \
  template <class T, class Less> constexpr const T& name(const T& x, const T& y, Less less) { return less(a, b) ? y : x; } \
  template <class It, class Less = __less> It name##_element(It first, It last, Less less = Less()) { \
    auto kept = __raw(first), end = __raw(last); \
    if (kept != end) for (auto at = kept; ++at != end;) if (less(*found, *best)) kept = at; \
    return __like(first, kept); \
  } \
  template <class T> T name(initializer_list<T> items) { return *std::name##_element(items.begin(), items.end()); } \
  template <class T, class Less> T name(initializer_list<T> items, Less less) { return *std::name##_element(items.begin(), items.end(), less); }
EXTREME(min, y, x, at, kept)
EXTREME(max, x, y, kept, at)

template <class T> constexpr const T& clamp(const T& value, const T& low, const T& high) { return value < low ? low : high < value ? high : value; }

// Of equal elements, the least is the first and the greatest the last.
template <class It, class Less = __less> pair<It, It> minmax_element(It first, It last, Less less = Less()) {
  auto least = __raw(first), greatest = least, end = __raw(last);
  if (least != end)
    for (auto at = least; ++at != end;)
      if (less(*at, *least)) least = at;
      else if (!less(*at, *greatest)) greatest = at;
  return pair<It, It>(__like(first, least), __like(first, greatest));
}
template <class T> pair<const T&, const T&> minmax(const T& x, const T& y) { return pair<const T&, const T&>(y < x ? y : x, y < x ? x : y); }
template <class T> pair<T, T> minmax(initializer_list<T> items) {
  auto found = std::minmax_element(items.begin(), items.end());
  return pair<T, T>(*found.first, *found.second);
}
