// Sorting. `sort` is Musser's introsort with libstdc++'s choices, so that equal elements end in the same order: a
// quicksort on the median of three, which leaves runs of 16 to one insertion sort and turns to a heap if it goes deep.
// Declares: sort stable_sort partial_sort partial_sort_copy nth_element

#define RUN 16
#define LESS Less less = Less()

// Some element before `at` must be no greater than it.
template <class It, class Less> void __settle(It at, Less& less) {
  __value_of<It> value(std::move(*at));
  for (It before = at - 1; less(value, *before); --before) {
    *at = std::move(*before);
    at = before;
  }
  *at = std::move(value);
}
template <class It, class Less> void __insertion_sort(It first, It last, Less& less) {
  if (first == last) return;
  for (It at = first + 1; at != last; ++at) {
    if (!less(*at, *first)) {
      __settle(at, less);
      continue;
    }
    __value_of<It> value(std::move(*at));
    for (It hole = at; hole != first; --hole) *hole = std::move(*(hole - 1));
    *first = std::move(value);
  }
}
// Puts the pivot first, and splits the rest around it.
template <class It, class Less> It __split(It first, It last, Less& less) {
  It low = first + 1, middle = first + (last - first) / 2, high = last - 1;
  if (less(*low, *middle)) std::iter_swap(first, less(*middle, *high) ? middle : less(*low, *high) ? high : low);
  else std::iter_swap(first, less(*low, *high) ? low : less(*middle, *high) ? high : middle);
  for (;; ++low, --high) {
    while (less(*low, *first)) ++low;
    while (less(*first, *high)) --high;
    if (!(low < high)) return low;
    std::iter_swap(low, high);
  }
}
// Gathers the least `count` elements in a heap at the start.
template <class It, class Less> void __select(It first, long count, It last, Less& less) {
  __make_heap(first, count, less);
  for (It at = first + count; at < last; ++at) {
    if (!less(*at, *first)) continue;
    __value_of<It> value(std::move(*at));
    *at = std::move(*first);
    __sink(first, 0, count, std::move(value), less);
  }
}
inline int __depth_for(long count) { return count > 1 ? __depth_for(count >> 1) + 2 : 0; }

template <class It, class Less> void __quicksort(It first, It last, int depth, Less& less) {
  for (; last - first > RUN && depth > 0; depth--) {
    It cut = __split(first, last, less);
    __quicksort(cut, last, depth - 1, less);
    last = cut;
  }
  if (last - first <= RUN) return;
  __make_heap(first, last - first, less);
  for (long count = last - first; count > 1; count--) __pop_heap(first, count, less);
}

// Equal integers cannot be told apart, so in the usual orders they are sorted by a native.
template <class It, class Less> constexpr int __direction() {
  typedef __value_of<It> T;
  if constexpr (__trait_class<It>() || !__trait_convertible<T, double>() || __trait_class<T>() || __trait_enum<T>()) return 0;
  else if constexpr (is_same<Less, __less>::value || is_same<Less, less<T>>::value || is_same<Less, less<void>>::value) return 1;
  else return is_same<Less, greater<T>>::value || is_same<Less, greater<void>>::value ? -1 : 0;
}
template <class It, class Less> bool __sorts_natively(It first, It last) {
  typedef __value_of<It> T;
  if constexpr (__trait_class<It>() || __trait_class<T>() || !__trait_convertible<T, double>()) return false;
  else return __direction<It, Less>() && __sort_numbers(first, last - first, sizeof(T), (T)-1 < (T)0, (T)0.5 == 0.5, __direction<It, Less>() < 0);
}

template <class It, class Less> void __introsort(It first, It last, Less& less) {
  static_assert(__is_at_least<It, random_access_iterator_tag>, "It needs iterators that can jump. A `list` has a `sort` of its own, and a `set` or a `map` is sorted already.");
  if (last < first) __bad_range();
  if (__sorts_natively<It, Less>(first, last)) return;
  __quicksort(first, last, __depth_for(last - first), less);
  It sorted = last - first > RUN ? first + RUN : last;
  for (__insertion_sort(first, sorted, less); sorted != last; ++sorted) __settle(sorted, less);
}

// Through a reverse iterator or a deque's, each move is many writes. So the elements are sorted in a vector instead.
template <class It, class = void> struct __sorts_apart : false_type {};
template <class It> struct __sorts_apart<It, typename It::__is_costly> : true_type {};
#define APART(name) \
  { \
    if (last < first) __bad_range(); \
    vector<__value_of<It>> apart; \
    apart.reserve(last - first); \
    for (It at = first; at != last; ++at) apart.push_back(std::move(*at)); \
    std::name(apart.begin(), apart.end(), less); \
    std::move(apart.begin(), apart.end(), first); \
  }

template <class It, class Less = __less> void sort(It first, It last, LESS) {
  if constexpr (__sorts_apart<It>::value && __is_at_least<It, random_access_iterator_tag>) APART(sort)
  else __introsort(__raw(first), __raw(last), less);
}

template <class It, class Spare, class Less> void __merge_sort(It first, It last, Spare& spare, Less& less) {
  if (last - first <= 7) return __insertion_sort(first, last, less);
  It middle = first + (last - first) / 2;
  __merge_sort(first, middle, spare, less);
  __merge_sort(middle, last, spare, less);
  __merge_halves(first, middle, last, spare, less);
}
template <class It, class Less = __less> void stable_sort(It first, It last, LESS) {
  if constexpr (__sorts_apart<It>::value) APART(stable_sort)
  else if (!__sorts_natively<decltype(__raw(first)), Less>(__raw(first), __raw(last))) {
    vector<__value_of<It>> spare;
    __merge_sort(__raw(first), __raw(last), spare, less);
  }
}

template <class It, class Less = __less> void partial_sort(It first, It middle, It last, LESS) {
  __select(__raw(first), middle - first, __raw(last), less);
  std::sort_heap(first, middle, less);
}
template <class In, class Out, class Less = __less> Out partial_sort_copy(In first, In last, Out out, Out end, LESS) {
  vector<__value_of<Out>> all(first, last);
  long count = (long)all.size() < end - out ? (long)all.size() : end - out;
  std::partial_sort(all.begin(), all.begin() + count, all.end(), less);
  return std::move(all.begin(), all.begin() + count, out);
}
template <class It, class Less = __less> void nth_element(It first, It nth, It last, LESS) {
  auto low = __raw(first), wanted = __raw(nth), high = __raw(last);
  if (wanted == high) return;
  for (int depth = __depth_for(high - low); high - low > 3; depth--) {
    if (!depth) {
      __select(low, wanted - low + 1, high, less);
      return std::iter_swap(low, wanted);
    }
    auto cut = __split(low, high, less);
    if (wanted < cut) high = cut;
    else low = cut;
  }
  __insertion_sort(low, high, less);
}
