// The algorithms that write to a range or rearrange it.
// Declares: copy copy_n copy_if copy_backward move_backward fill fill_n generate generate_n transform replace
// Declares: replace_if replace_copy replace_copy_if remove remove_if remove_copy remove_copy_if unique unique_copy
// Declares: iter_swap swap_ranges reverse reverse_copy rotate rotate_copy shuffle random_shuffle
// Declares: partition stable_partition partition_copy next_permutation prev_permutation

#define EACH for (auto at = __raw(first), end = __raw(last); at != end; ++at)
#define PUT(value) { *out = value; ++out; }

// Between plain arrays it copies bytes, so elements that have no value yet are carried along and not read.
template <class In, class Out> Out copy(In first, In last, Out out) {
  if constexpr (is_pointer_v<In> && is_pointer_v<Out> && is_same_v<decay_t<decltype(*first)>, decay_t<decltype(*out)>> && is_scalar_v<decay_t<decltype(*out)>>) {
    if (first != last) memmove(out, first, (last - first) * sizeof *out);
    return out + (last - first);
  } else {
    EACH PUT(*at)
    return out;
  }
}
template <class In, class Out, class Test> Out copy_if(In first, In last, Out out, Test test) { EACH if (test(*at)) PUT(*at) return out; }
// It does not step past the last element, which would read one more from a stream.
template <class In, class Count, class Out> Out copy_n(In at, Count count, Out out) {
  while (count > 0) {
    PUT(*at)
    if (--count > 0) ++at;
  }
  return out;
}
template <class In, class Out> Out copy_backward(In first, In last, Out out) { while (first != last) *--out = *--last; return out; }
template <class In, class Out> Out move_backward(In first, In last, Out out) { while (first != last) *--out = std::move(*--last); return out; }
template <class It, class T> void fill(It first, It last, const T& value) { EACH *at = value; }
template <class Out, class Count, class T> Out fill_n(Out out, Count count, const T& value) { for (; count > 0; --count) PUT(value) return out; }
template <class It, class F> void generate(It first, It last, F f) { EACH *at = f(); }
template <class Out, class Count, class F> Out generate_n(Out out, Count count, F f) { for (; count > 0; --count) PUT(f()) return out; }
template <class In, class Out, class F> Out transform(In first, In last, Out out, F f) { EACH PUT(f(*at)) return out; }
template <class In, class Other, class Out, class F> Out transform(In first, In last, Other other, Out out, F f) {
  EACH { PUT(f(*at, *other)) ++other; }
  return out;
}

template <class It, class T> void replace(It first, It last, const T& old, const T& value) { EACH if (*at == old) *at = value; }
template <class It, class Test, class T> void replace_if(It first, It last, Test test, const T& value) { EACH if (test(*at)) *at = value; }
template <class In, class Out, class Test, class T> Out replace_copy_if(In first, In last, Out out, Test test, const T& value) {
  EACH if (test(*at)) PUT(value) else PUT(*at)
  return out;
}
template <class In, class Out, class T> Out replace_copy(In first, In last, Out out, const T& old, const T& value) {
  return std::replace_copy_if(first, last, out, __equals<T>{old}, value);
}
template <class It, class Test> It remove_if(It first, It last, Test test) {
  auto out = __raw(first), end = __raw(last);
  while (out != end && !test(*out)) ++out;
  if (out != end) for (auto at = out; ++at != end;) if (!test(*at)) PUT(std::move(*at))
  return __like(first, out);
}
template <class It, class T> It remove(It first, It last, const T& value) { return std::remove_if(first, last, __equals<T>{value}); }
template <class In, class Out, class Test> Out remove_copy_if(In first, In last, Out out, Test test) { EACH if (!test(*at)) PUT(*at) return out; }
template <class In, class Out, class T> Out remove_copy(In first, In last, Out out, const T& value) { EACH if (!(*at == value)) PUT(*at) return out; }
template <class It, class Same = __equal> It unique(It first, It last, Same same = Same()) {
  auto kept = __raw(first), end = __raw(last);
  if (kept == end) return last;
  for (auto at = kept; ++at != end;) if (!same(*kept, *at) && ++kept != at) *kept = std::move(*at);
  return __like(first, ++kept);
}
template <class In, class Out, class Same = __equal> Out unique_copy(In first, In last, Out out, Same same = Same()) {
  if (first == last) return out;
  __value_of<In> kept = *first;
  PUT(kept)
  while (++first != last) if (!same(kept, *first)) PUT((kept = *first))
  return out;
}

// A class's own `swap` is found by its arguments.
template <class A, class B> void iter_swap(A a, B b) {
  if constexpr (__trait_class<remove_reference_t<decltype(*a)>>() || !__trait_assignable<decltype(*a), decltype(*b)>()) swap(*a, *b);
  else {
    auto held = *a;
    *a = *b;
    *b = held;
  }
}
template <class It, class Other> Other swap_ranges(It first, It last, Other other) { EACH { std::iter_swap(at, other); ++other; } return other; }
template <class It> void reverse(It first, It last) {
  for (auto at = __raw(first), end = __raw(last); at != end && at != --end; ++at) std::iter_swap(at, end);
}
template <class In, class Out> Out reverse_copy(In first, In last, Out out) { while (first != last) PUT(*--last) return out; }
// It swaps the second part into place, and goes on with what that leaves out of order.
template <class It> It rotate(It first, It middle, It last) {
  auto at = __raw(first), split = __raw(middle), end = __raw(last);
  if (at == split) return last;
  if (split == end) return first;
  It result = std::next(first, std::distance(middle, last));
  for (auto from = split; at != from;) {
    std::iter_swap(at, from);
    ++at;
    if (++from == end) from = split;
    else if (at == split) split = from;
  }
  return result;
}
template <class In, class Out> Out rotate_copy(In first, In middle, In last, Out out) { return std::copy(first, middle, std::copy(middle, last, out)); }

// Like libstdc++, it gets two positions from one draw where the engine's range allows.
template <class It, class Engine> void shuffle(It first, It last, Engine&& engine) {
  typedef uniform_int_distribution<size_t> Draw;
  auto start = __raw(first);
  size_t count = last - first, range = engine.max() - engine.min();
  for (size_t i = 1; i < count; i++) {
    if (range / count < count || (i == 1 && count % 2 == 0)) std::iter_swap(start + i, start + Draw(0, i)(engine));
    else {
      size_t both = Draw(0, (i + 1) * (i + 2) - 1)(engine);
      std::iter_swap(start + i, start + both / (i + 2));
      std::iter_swap(start + (i + 1), start + both % (i + 2));
      i++;
    }
  }
}
template <class It, class Draw> void random_shuffle(It first, It last, Draw&& draw) {
  auto start = __raw(first);
  for (long i = 1, count = last - first; i < count; i++) if (long other = draw(i + 1); other != i) std::iter_swap(start + i, start + other);
}
template <class It> void random_shuffle(It first, It last) { std::random_shuffle(first, last, [](long count) { return rand() % count; }); }

template <class It, class Test> It partition(It first, It last, Test test) {
  auto at = __raw(first), end = __raw(last);
  if constexpr (__is_at_least<It, bidirectional_iterator_tag>)
    for (;; ++at) {
      while (at != end && test(*at)) ++at;
      if (at == end) break;
      while (at != --end && !test(*end)) {}
      if (at == end) break;
      std::iter_swap(at, end);
    }
  else {
    while (at != end && test(*at)) ++at;
    if (at != end) for (auto later = at; ++later != end;) if (test(*later)) std::iter_swap(at++, later);
  }
  return __like(first, at);
}
template <class It, class Test> It stable_partition(It first, It last, Test test) {
  vector<__value_of<It>> rest;
  auto out = __raw(first);
  EACH if (!test(*at)) rest.push_back(std::move(*at));
  else if (out != at) PUT(std::move(*at))
  else ++out;
  std::move(rest.begin(), rest.end(), out);
  return __like(first, out);
}
template <class In, class Out, class Other, class Test> pair<Out, Other> partition_copy(In first, In last, Out out, Other other, Test test) {
  EACH if (test(*at)) PUT(*at) else { *other = *at; ++other; }
  return pair<Out, Other>(out, other);
}

// The longest tail that cannot be advanced is reversed, after the element before it has taken its successor there.
#define PERMUTES(name, before) \
  template <class It, class Less = __less> bool name(It first, It last, Less less = Less()) { \
    auto start = __raw(first), end = __raw(last), tail = end; \
    if (start == end) return false; \
    for (auto pivot = --tail; tail != start; --tail) { \
      --pivot; \
      if (!before(*pivot, *tail)) continue; \
      auto successor = end; \
      do --successor; while (!before(*pivot, *successor)); \
      std::iter_swap(pivot, successor); \
      std::reverse(tail, end); \
      return true; \
    } \
    std::reverse(start, end); \
    return false; \
  }
#define GREATER(a, b) less(b, a)
PERMUTES(next_permutation, less)
PERMUTES(prev_permutation, GREATER)
