// The algorithms that only read a range.
// Declares: for_each for_each_n find find_if find_if_not all_of any_of none_of count count_if adjacent_find
// Declares: find_first_of search search_n find_end mismatch equal lexicographical_compare is_permutation
// Declares: lower_bound upper_bound equal_range binary_search partition_point is_partitioned is_sorted is_sorted_until

#define EACH for (auto at = __raw(first), end = __raw(last); at != end; ++at)
#define SAME Same same = Same()
#define LESS Less less = Less()

template <class It, class F> F for_each(It first, It last, F f) { EACH f(*at); return f; }
template <class It, class Count, class F> It for_each_n(It at, Count count, F f) { for (; count > 0; --count, ++at) f(*at); return at; }

template <class It, class T> It find(It first, It last, const T& value) { EACH if (*at == value) return __like(first, at); return last; }
template <class It, class Test> It find_if(It first, It last, Test test) { EACH if (test(*at)) return __like(first, at); return last; }
template <class It, class Test> It find_if_not(It first, It last, Test test) { EACH if (!test(*at)) return __like(first, at); return last; }
template <class It, class Test> bool all_of(It first, It last, Test test) { EACH if (!test(*at)) return false; return true; }
template <class It, class Test> bool any_of(It first, It last, Test test) { EACH if (test(*at)) return true; return false; }
template <class It, class Test> bool none_of(It first, It last, Test test) { EACH if (test(*at)) return false; return true; }
template <class It, class T> long count(It first, It last, const T& value) { long found = 0; EACH if (*at == value) found++; return found; }
template <class It, class Test> long count_if(It first, It last, Test test) { long found = 0; EACH if (test(*at)) found++; return found; }

template <class It, class Same = __equal> It adjacent_find(It first, It last, SAME) {
  if (first != last) for (It after = first; ++after != last; first = after) if (same(*first, *after)) return first;
  return last;
}
template <class It, class Other, class Same = __equal> It find_first_of(It first, It last, Other from, Other to, SAME) {
  EACH for (Other each = from; each != to; ++each) if (same(*at, *each)) return __like(first, at);
  return last;
}
template <class It, class Other, class Same = __equal> It search(It first, It last, Other from, Other to, SAME) {
  for (;; ++first) {
    It at = first;
    Other each = from;
    for (; each != to && at != last && same(*at, *each); ++at) ++each;
    if (each == to) return first;
    if (at == last) return last;
  }
}
template <class It, class Other, class Same = __equal> It find_end(It first, It last, Other from, Other to, SAME) {
  It found = last;
  for (; from != to && (first = std::search(first, last, from, to, same)) != last; ++first) found = first;
  return found;
}
template <class It, class Count, class T, class Same = __equal> It search_n(It first, It last, Count count, const T& value, SAME) {
  It at = first;
  for (Count run = 0; run < count;) {
    if (at == last) return last;
    run = same(*at, value) ? run + 1 : 0;
    ++at;
    if (!run) first = at;
  }
  return first;
}

template <class It, class Other, class Same = __equal> pair<It, Other> mismatch(It first, It last, Other other, SAME) {
  for (; first != last && same(*first, *other); ++first) ++other;
  return pair<It, Other>(first, other);
}
template <class It, class Other> pair<It, Other> mismatch(It first, It last, Other other, Other to) {
  for (; first != last && other != to && *first == *other; ++first) ++other;
  return pair<It, Other>(first, other);
}
template <class It, class Other> bool equal(It first, It last, Other other) {
  auto each = __raw(other);
  EACH {
    if (!(*at == *each)) return false;
    ++each;
  }
  return true;
}
// The fourth argument is the end of the second range, or a test.
template <class It, class Other, class Fourth> bool equal(It first, It last, Other other, Fourth fourth) {
  if constexpr (is_same<Other, Fourth>::value) return std::distance(first, last) == std::distance(other, fourth) && std::equal(first, last, other);
  else return std::mismatch(first, last, other, fourth).first == last;
}
template <class It, class Other, class Same> bool equal(It first, It last, Other other, Other to, Same same) {
  return std::distance(first, last) == std::distance(other, to) && std::equal(first, last, other, same);
}
template <class It, class Other, class Less = __less> bool lexicographical_compare(It first, It last, Other from, Other to, LESS) {
  auto each = __raw(from), stop = __raw(to);
  EACH {
    if (each == stop) return false;
    if (less(*at, *each)) return true;
    if (less(*each, *at)) return false;
    ++each;
  }
  return each != stop;
}
template <class It, class Other> bool is_permutation(It first, It last, Other from, Other to) {
  if (std::distance(first, last) != std::distance(from, to)) return false;
  EACH if (std::count(first, last, *at) != std::count(from, to, *at)) return false;
  return true;
}
template <class It, class Other> bool is_permutation(It first, It last, Other from) {
  return std::is_permutation(first, last, from, std::next(from, std::distance(first, last)));
}

// Finds the first element for which a test of `middle` fails, by halving.
#define BISECT(test) \
  auto at = __raw(first); \
  for (long count = std::distance(at, __raw(last)); count > 0;) { \
    long half = count >> 1; \
    auto middle = at; \
    if constexpr (__trait_class<decltype(at)>()) std::advance(middle, half); \
    else middle += half; \
    if (test) { \
      at = ++middle; \
      count -= half + 1; \
    } else count = half; \
  } \
  return __like(first, at)
template <class It, class T, class Less = __less> It lower_bound(It first, It last, const T& value, LESS) { BISECT(less(*middle, value)); }
template <class It, class T, class Less = __less> It upper_bound(It first, It last, const T& value, LESS) { BISECT(!less(value, *middle)); }
template <class It, class Test> It partition_point(It first, It last, Test test) { BISECT(test(*middle)); }
template <class It, class T, class Less = __less> pair<It, It> equal_range(It first, It last, const T& value, LESS) {
  first = std::lower_bound(first, last, value, less);
  return pair<It, It>(first, std::upper_bound(first, last, value, less));
}
template <class It, class T, class Less = __less> bool binary_search(It first, It last, const T& value, LESS) {
  first = std::lower_bound(first, last, value, less);
  return first != last && !less(value, *first);
}

template <class It, class Test> bool is_partitioned(It first, It last, Test test) { return std::none_of(std::find_if_not(first, last, test), last, test); }
template <class It, class Less = __less> It is_sorted_until(It first, It last, LESS) {
  auto at = __raw(first), end = __raw(last);
  if (at != end) for (auto before = at; ++at != end && !less(*at, *before);) before = at;
  return __like(first, at);
}
template <class It, class Less = __less> bool is_sorted(It first, It last, LESS) { return std::is_sorted_until(first, last, less) == last; }
