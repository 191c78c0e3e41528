// `deque`: a ring of pointers to elements, each in a block of its own, so that a reference to a removed one is
// found. Positions count on from the first element there ever was, and go negative at the front.
// Declares: deque

// The part that does not depend on the type of the elements. `__slots` is 0 or a power of two.
struct __ring {
  void** __pointers;
  size_t __size, __slots;
  long __first;

  __ring() : __pointers(nullptr), __size(0), __slots(0), __first(0) {}
  void*& __slot(long position) const { return __pointers[(int)position & ((int)__slots - 1)]; }
  void* __element(long position) const { return position >= __first && position < __first + (long)__size ? __slot(position) : nullptr; }
  void __grow() {
    int slots = __slots ? 2 * __slots : 8;
    void** fresh = __allocate<void*>(slots, "deque");
    for (int position = __first, end = __first + __size; position < end; position++) fresh[position & (slots - 1)] = __slot(position);
    __release(__pointers, __MOVED);
    __pointers = fresh;
    __slots = slots;
  }
  void __add(void* element, bool atFront) {
    if (__size == __slots) __grow();
    __slot(atFront ? --__first : __first + (long)__size) = element;
    __size++;
    __reordered(this);
  }
  void* __take(bool atFront) {
    if (!__size) __is_empty("deque");
    __size--;
    return __slot(atFront ? __first++ : __first + (long)__size);
  }
};

#define COMPARES(op) template <class U> bool operator op(const __deque_iterator<U>& other) const { return __position op other.__position; }

template <class T> struct __deque_iterator {
  // Null outside the elements.
  T* __at;
  const __ring* __owner;
  long __position;
  int __stamp;

  typedef void __is_costly;
  typedef random_access_iterator_tag iterator_category;
  typedef remove_const_t<T> value_type;
  typedef long difference_type;
  typedef T* pointer;
  typedef T& reference;

  __deque_iterator() : __at(nullptr), __owner(nullptr), __position(0), __stamp(0) {}
  __deque_iterator(const __ring* owner, long position) : __at((T*)owner->__element(position)), __owner(owner), __position(position), __stamp(__now()) {}
  operator __deque_iterator<const T>() const { __check(false); return __deque_iterator<const T>(__owner, __position); }
  void __check(bool needsElement) const { __check_in_ring(__at, __owner, __stamp, needsElement); }

  T& operator*() const { __check(true); return *__at; }
  T* operator->() const { __check(true); return __at; }
  T& operator[](long index) const { return *(*this + index); }
  __deque_iterator& operator+=(long count) { __check(false); __at = (T*)__owner->__element(__position += count); return *this; }
  __deque_iterator& operator-=(long count) { return *this += -count; }
  __deque_iterator& operator++() { return *this += 1; }
  __deque_iterator& operator--() { return *this += -1; }
  __deque_iterator operator++(int) { __deque_iterator old = *this; *this += 1; return old; }
  __deque_iterator operator--(int) { __deque_iterator old = *this; *this += -1; return old; }
  __deque_iterator operator+(long count) const { __check(false); return __deque_iterator(__owner, __position + count); }
  __deque_iterator operator-(long count) const { return *this + -count; }
  template <class U> long operator-(const __deque_iterator<U>& other) const { return __position - other.__position; }
  COMPARES(==) COMPARES(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
};

#define RANGE template <class It, class = __if_iterator<It>>
#define BOTH(signature, body) T& signature { body; } const T& signature const { body; }
#define ITEM(index) (*(T*)__slot(__first + (long)(index)))
#define AT_END(end, atFront) \
  template <class... Args> T& emplace_##end(Args&&... args) { \
    T* element = __allocate<T>(1, "deque"); \
    __guard guard{element}; \
    ::new ((void*)element) T((Args&&)args...); \
    guard.__block = nullptr; \
    __add(element, atFront); \
    return *element; \
  } \
  void push_##end(const T& value) { emplace_##end(value); } \
  void push_##end(T&& value) { emplace_##end((T&&)value); } \
  void pop_##end() { __discard(__take(atFront), __REMOVED); }

template <class T> struct deque : __ring, __reversible<deque<T>, T, __deque_iterator<T>, __deque_iterator<const T>> {
  typedef __deque_iterator<T> iterator;
  typedef __deque_iterator<const T> const_iterator;

  deque() {}
  explicit deque(size_t count) : deque() { resize(count); }
  deque(size_t count, const T& value) : deque() { resize(count, value); }
  deque(initializer_list<T> items) : deque(items.begin(), items.end()) {}
  deque(const deque& other) : deque() { for (size_t i = 0; i < other.__size; i++) emplace_back(other[i]); }
  deque(deque&& other) { swap(other); }
  RANGE deque(It first, It last) : deque() { for (; first != last; ++first) emplace_back(*first); }
  ~deque() {
    while (__size) __discard(__take(true), __DESTROYED);
    __release(__pointers, __DESTROYED);
  }

  deque& operator=(const deque& other) { if (this != &other) assign(other.begin(), other.end()); return *this; }
  deque& operator=(deque&& other) noexcept { clear(); swap(other); return *this; }
  deque& operator=(initializer_list<T> items) { assign(items); return *this; }
  void assign(initializer_list<T> items) { assign(items.begin(), items.end()); }
  void assign(size_t count, const T& value) {
    for (size_t i = 0; i < count && i < __size; i++) ITEM(i) = value;
    resize(count, value);
  }
  RANGE void assign(It first, It last) {
    size_t count = 0;
    for (; first != last; ++first, count++)
      if (count < __size) ITEM(count) = *first;
      else emplace_back(*first);
    __shorten(count);
  }

  size_t size() const { return __size; }
  size_t max_size() const { return 9223372036854775807UL / sizeof(T); }
  bool empty() const { return __size == 0; }
  iterator begin() { return iterator(this, __first); }
  iterator end() { return iterator(this, __first + (long)__size); }
  const_iterator begin() const { return const_iterator(this, __first); }
  const_iterator end() const { return const_iterator(this, __first + (long)__size); }
  BOTH(operator[](size_t index), if (index >= __size) __bad_index("deque", index, __size); return ITEM(index))
  BOTH(at(size_t index), if (index >= __size) __bad_position("%s: __n (which is %zu)>= this->size() (which is %zu)", "deque::_M_range_check", index, __size); return ITEM(index))
  BOTH(front(), if (!__size) __is_empty("deque"); return ITEM(0))
  BOTH(back(), if (!__size) __is_empty("deque"); return ITEM(__size - 1))

  AT_END(front, true) AT_END(back, false)
  void resize(size_t count) { for (__shorten(count); __size < count;) emplace_back(); }
  void resize(size_t count, const T& value) { for (__shorten(count); __size < count;) emplace_back(value); }
  void clear() { while (__size) pop_front(); }
  void shrink_to_fit() {}
  void swap(deque& other) noexcept { __swap_bytes(this, &other, sizeof(__ring)); }

  template <class... Args> iterator emplace(const_iterator at, Args&&... args) {
    size_t index = __index_of(at, false);
    if (index == 0) emplace_front((Args&&)args...);
    else {
      emplace_back((Args&&)args...);
      __bring(index, __size - 1);
    }
    return begin() + index;
  }
  iterator insert(const_iterator at, const T& value) { return emplace(at, value); }
  iterator insert(const_iterator at, T&& value) { return emplace(at, (T&&)value); }
  iterator insert(const_iterator at, initializer_list<T> items) { return insert(at, items.begin(), items.end()); }
  iterator insert(const_iterator at, size_t count, const T& value) {
    size_t index = __index_of(at, false), size = __size;
    resize(size + count, value);
    return __bring(index, size);
  }
  RANGE iterator insert(const_iterator at, It first, It last) {
    size_t index = __index_of(at, false), size = __size;
    for (; first != last; ++first) emplace_back(*first);
    return __bring(index, size);
  }
  iterator erase(const_iterator at) { return __erase(__index_of(at, true), 1); }
  iterator erase(const_iterator first, const_iterator last) {
    if (last < first) __bad_range();
    __index_of(last, false);
    return __erase(__index_of(first, false), last - first);
  }

  static void __discard(void* element, int fate) {
    if constexpr (!__trait_trivially_destructible<T>()) ((T*)element)->~T();
    __release(element, fate);
  }
  size_t __index_of(const const_iterator& at, bool needsElement) const {
    at.__check(needsElement);
    if (at.__owner != this || at.__position < __first || at.__position > __first + (long)__size) __foreign_iterator();
    return at.__position - __first;
  }
  void __shorten(size_t count) { while (__size > count) pop_back(); }
  void __reverse(long from, long to) { for (from += __first, to += __first - 1; from < to;) __swap_bytes(&__slot(from++), &__slot(to--), sizeof(void*)); }
  // Brings the elements from `start` on forward to `index`, by three reversals of their pointers.
  iterator __bring(size_t index, size_t start) {
    if (index < start && start < __size) {
      __reverse(index, start);
      __reverse(start, __size);
      __reverse(index, __size);
    }
    return begin() + index;
  }
  // The shorter side closes the gap.
  iterator __erase(size_t index, size_t count) {
    if (count && index > 0 && index + count < __size) __reordered(this);
    if (count && index < (__size - count + 1) / 2) {
      for (size_t i = index; i > 0; i--) ITEM(i - 1 + count) = (T&&)ITEM(i - 1);
      while (count--) pop_front();
    } else if (count) {
      for (size_t i = index; i + count < __size; i++) ITEM(i) = (T&&)ITEM(i + count);
      __shorten(__size - count);
    }
    return begin() + index;
  }
};
