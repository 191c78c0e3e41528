// Binary heaps. Elements move as they do in libstdc++, so that equal ones come out in the same order.
// Declares: make_heap push_heap pop_heap sort_heap is_heap is_heap_until __make_heap __push_heap __pop_heap __sink

#define AT(index) (*(first + (index)))

// Puts a value into the hole, or above it as far as `top`.
template <class It, class T, class Less> void __rise(It first, long hole, long top, T value, Less& less) {
  for (long parent; hole > top && less(AT(parent = (hole - 1) >> 1), value); hole = parent) AT(hole) = std::move(AT(parent));
  AT(hole) = (T&&)value;
}
// The hole goes all the way down along the greater children, and the value rises from there.
template <class It, class T, class Less> void __sink(It first, long top, long count, T value, Less& less) {
  long hole = top;
  for (long child; (child = 2 * hole + 2) <= count; hole = child) {
    if (child == count || less(AT(child), AT(child - 1))) child--;
    AT(hole) = std::move(AT(child));
  }
  __rise(first, hole, top, std::move(value), less);
}
template <class It, class Less> void __push_heap(It first, long count, Less& less) {
  __value_of<It> value(std::move(AT(count - 1)));
  __rise(first, count - 1, 0, std::move(value), less);
}
template <class It, class Less> void __pop_heap(It first, long count, Less& less) {
  if (count < 2) return;
  __value_of<It> value(std::move(AT(count - 1)));
  AT(count - 1) = std::move(*first);
  __sink(first, 0, count - 1, std::move(value), less);
}
template <class It, class Less> void __make_heap(It first, long count, Less& less) {
  for (long parent = count / 2 - 1; parent >= 0; parent--) {
    __value_of<It> value(std::move(AT(parent)));
    __sink(first, parent, count, std::move(value), less);
  }
}

#define ON_HEAP(Result, name) template <class It, class Less = __less> Result name(It first, It last, Less less = Less())
ON_HEAP(void, make_heap) { __make_heap(__raw(first), last - first, less); }
ON_HEAP(void, push_heap) { __push_heap(__raw(first), last - first, less); }
ON_HEAP(void, pop_heap) { __pop_heap(__raw(first), last - first, less); }
ON_HEAP(void, sort_heap) { for (long count = last - first; count > 1; count--) __pop_heap(__raw(first), count, less); }
ON_HEAP(It, is_heap_until) {
  long child = 1, count = last - first;
  while (child < count && !less(AT((child - 1) / 2), AT(child))) child++;
  return child < count ? first + child : last;
}
ON_HEAP(bool, is_heap) { return std::is_heap_until(first, last, less) == last; }
