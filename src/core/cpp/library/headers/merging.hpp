// The algorithms on two sorted ranges.
// Declares: merge inplace_merge includes set_union set_intersection set_difference set_symmetric_difference __merge_halves

#define PUT(at) { *out = *at; ++out; }
#define ON_TWO(name) \
  template <class A, class B, class Out, class Less = __less> Out name(A a, A aEnd, B b, B bEnd, Out out, Less less = Less())
// The three flags say which elements are kept: those only in the first range, only in the second, and in both.
#define SET_OPERATION(name, onlyA, onlyB, both) \
  ON_TWO(name) { \
    while (a != aEnd && b != bEnd) \
      if (less(*a, *b)) { if (onlyA) PUT(a) ++a; } \
      else if (less(*b, *a)) { if (onlyB) PUT(b) ++b; } \
      else { if (both) PUT(a) ++a; ++b; } \
    if (onlyA) for (; a != aEnd; ++a) PUT(a) \
    if (onlyB) for (; b != bEnd; ++b) PUT(b) \
    return out; \
  }
SET_OPERATION(set_union, true, true, true)
SET_OPERATION(set_intersection, false, false, true)
SET_OPERATION(set_difference, true, false, false)
SET_OPERATION(set_symmetric_difference, true, true, false)

ON_TWO(merge) {
  while (a != aEnd && b != bEnd)
    if (less(*b, *a)) { PUT(b) ++b; }
    else { PUT(a) ++a; }
  return std::copy(b, bEnd, std::copy(a, aEnd, out));
}

template <class A, class B, class Less = __less> bool includes(A a, A aEnd, B b, B bEnd, Less less = Less()) {
  for (; b != bEnd; ++a) {
    if (a == aEnd || less(*b, *a)) return false;
    if (!less(*a, *b)) ++b;
  }
  return true;
}

// The first half waits in `spare`, a vector, while the two are merged into its place.
template <class It, class Spare, class Less> void __merge_halves(It out, It middle, It last, Spare& spare, Less& less) {
  size_t count = 0;
  for (It at = out; at != middle; ++at, count++)
    if (count < spare.__size) spare.__data[count] = std::move(*at);
    else spare.push_back(std::move(*at));
  for (auto at = spare.__data, end = at + count; at != end; ++out)
    if (middle != last && less(*middle, *at)) {
      *out = std::move(*middle);
      ++middle;
    } else *out = std::move(*at++);
}
template <class It, class Less = __less> void inplace_merge(It first, It middle, It last, Less less = Less()) {
  vector<__value_of<It>> spare;
  __merge_halves(__raw(first), __raw(middle), __raw(last), spare, less);
}
