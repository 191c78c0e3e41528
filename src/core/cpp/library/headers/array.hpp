// `array`. It has no base class, so that braces fill it as they fill a C array.
// Declares: array

#define BOTH(signature, body) T& signature { body; } const T& signature const { body; }
#define END(name, Iterator, offset) \
  Iterator name() { return (Iterator)(__items + offset); } \
  const_##Iterator name() const { return (const_##Iterator)(__items + offset); } \
  const_##Iterator c##name() const { return name(); }

template <class T, size_t length> struct array {
  T __items[length];

  typedef T value_type;
  typedef T& reference;
  typedef const T& const_reference;
  typedef size_t size_type;
  typedef long difference_type;
  typedef T* iterator;
  typedef const T* const_iterator;
  typedef std::reverse_iterator<T*> reverse_iterator;
  typedef std::reverse_iterator<const T*> const_reverse_iterator;

  constexpr size_t size() const { return length; }
  constexpr size_t max_size() const { return length; }
  constexpr bool empty() const { return length == 0; }
  T* data() { return __items; }
  const T* data() const { return __items; }
  END(begin, iterator, 0) END(end, iterator, length) END(rbegin, reverse_iterator, length) END(rend, reverse_iterator, 0)
  BOTH(operator[](size_t index), if (index >= length) __bad_index("array", index, length); return __items[index])
  BOTH(at(size_t index), if (index >= length) __bad_position("%s: __n (which is %zu) >= _Nm (which is %zu)", "array::at", index, length); return __items[index])
  BOTH(front(), if (!length) __is_empty("array"); return __items[0])
  BOTH(back(), if (!length) __is_empty("array"); return __items[length - 1])
  void fill(const T& value) { std::fill_n(data(), length, value); }
  void swap(array& other) { std::swap(__items, other.__items); }
};

#define COMPARES(op, result) template <class T, size_t length> bool operator op(const array<T, length>& x, const array<T, length>& y) { return result; }
COMPARES(==, std::equal(x.begin(), x.end(), y.begin()))
COMPARES(<, std::lexicographical_compare(x.begin(), x.end(), y.begin(), y.end()))
COMPARES(!=, !(x == y)) COMPARES(>, y < x) COMPARES(<=, !(y < x)) COMPARES(>=, !(x < y))
