// What all iterators share, and the iterator of `vector` and `string`.
// Declares: input_iterator_tag output_iterator_tag forward_iterator_tag bidirectional_iterator_tag
// Declares: random_access_iterator_tag iterator iterator_traits advance distance next prev
// Declares: __array_iterator __raw __like __value_of __if_iterator __is_at_least

struct input_iterator_tag {};
struct output_iterator_tag {};
struct forward_iterator_tag : input_iterator_tag {};
struct bidirectional_iterator_tag : forward_iterator_tag {};
struct random_access_iterator_tag : bidirectional_iterator_tag {};

template <class Category, class T, class Distance = long, class Pointer = T*, class Reference = T&> struct iterator {
  typedef Category iterator_category;
  typedef T value_type;
  typedef Distance difference_type;
  typedef Pointer pointer;
  typedef Reference reference;
};

template <class It, class = void> struct iterator_traits {};
template <class It> struct iterator_traits<It, void_t<typename It::iterator_category>> {
  typedef typename It::iterator_category iterator_category;
  typedef typename It::value_type value_type;
  typedef typename It::difference_type difference_type;
  typedef typename It::pointer pointer;
  typedef typename It::reference reference;
};
template <class T> struct iterator_traits<T*, void> : iterator<random_access_iterator_tag, remove_const_t<T>, long, T*, T&> {};

template <class It> using __value_of = typename iterator_traits<It>::value_type;
template <class It> using __if_iterator = typename iterator_traits<It>::iterator_category;
template <class It, class Tag> constexpr bool __is_at_least = __trait_base_of<Tag, typename iterator_traits<It>::iterator_category>();

#define COMPARES(op) template <class U> bool operator op(const __array_iterator<U>& other) const { return __at op other.__at; }

// A pointer that knows when it was last valid, so that an insertion or erasure since then can be found.
template <class T> struct __array_iterator {
  T* __at;
  // It is -1 until the iterator has a position.
  int __stamp;

  typedef random_access_iterator_tag iterator_category;
  typedef remove_const_t<T> value_type;
  typedef long difference_type;
  typedef T* pointer;
  typedef T& reference;

  __array_iterator() : __at(nullptr), __stamp(-1) {}
  explicit __array_iterator(T* at) : __at(at), __stamp(__now()) {}
  __array_iterator(T* at, int stamp) : __at(at), __stamp(stamp) {}
  operator __array_iterator<const T>() const { return __array_iterator<const T>(__at, __stamp); }

  T& operator*() const { __follow(__at, __stamp, sizeof(T), 0); return *__at; }
  T* operator->() const { __follow(__at, __stamp, sizeof(T), 0); return __at; }
  T& operator[](long index) const { __follow(__at, __stamp, sizeof(T), index); return __at[index]; }
  T* base() const { return __at; }

  __array_iterator& operator++() { __stamp = __renew(__at, __stamp, sizeof(T)); ++__at; return *this; }
  __array_iterator& operator--() { __stamp = __renew(__at, __stamp, sizeof(T)); --__at; return *this; }
  __array_iterator operator++(int) { __stamp = __renew(__at, __stamp, sizeof(T)); return __array_iterator(__at++, __stamp); }
  __array_iterator operator--(int) { __stamp = __renew(__at, __stamp, sizeof(T)); return __array_iterator(__at--, __stamp); }
  __array_iterator& operator+=(long count) { __stamp = __renew(__at, __stamp, sizeof(T)); __at += count; return *this; }
  __array_iterator& operator-=(long count) { return *this += -count; }
  __array_iterator operator+(long count) const { return __array_iterator(__at + count, __renew(__at, __stamp, sizeof(T))); }
  __array_iterator operator-(long count) const { return __array_iterator(__at - count, __renew(__at, __stamp, sizeof(T))); }
  template <class U> long operator-(const __array_iterator<U>& other) const { return __at - other.__at; }
  COMPARES(==) COMPARES(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
};
template <class T> __array_iterator<T> operator+(long count, const __array_iterator<T>& at) { return at + count; }

// An algorithm checks such an iterator once and then works on its pointer, which is much faster. `__like` turns
// the pointer back. Other iterators go through both unchanged.
template <class It> It __raw(const It& at) { return at; }
template <class T> T* __raw(const __array_iterator<T>& at) { __renew(at.__at, at.__stamp, sizeof(T)); return at.__at; }
template <class It> It __like(const It&, It at) { return at; }
template <class T> __array_iterator<T> __like(const __array_iterator<T>&, T* at) { return __array_iterator<T>(at); }

template <class It> typename iterator_traits<It>::difference_type distance(It first, It last) {
  if constexpr (__is_at_least<It, random_access_iterator_tag>) return last - first;
  else {
    long count = 0;
    for (; first != last; ++first) count++;
    return count;
  }
}
template <class It, class Count> void advance(It& at, Count given) {
  long count = given;
  if constexpr (__is_at_least<It, random_access_iterator_tag>) at += count;
  else {
    for (; count > 0; count--) ++at;
    if constexpr (__is_at_least<It, bidirectional_iterator_tag>) for (; count < 0; count++) --at;
  }
}
template <class It> It next(It at, typename iterator_traits<It>::difference_type count = 1) { std::advance(at, count); return at; }
template <class It> It prev(It at, typename iterator_traits<It>::difference_type count = 1) { std::advance(at, -count); return at; }
