// `vector`. Its block is kept narrowed to `size()`, so that the spare capacity is out of bounds. It grows, and
// copies, moves and destroys its elements, in the order that libstdc++ does. A `vector<bool>` has a byte to each.
// Declares: vector

#define RANGE template <class It, class = __if_iterator<It>>
#define BOTH(signature, body) T& signature { body; } const T& signature const { body; }
#define NEEDS_ELEMENT if (!__size) __is_empty("vector")
#define MOST (9223372036854775807UL / sizeof(T))

template <class T> struct vector : __reversible<vector<T>, T, __array_iterator<T>, __array_iterator<const T>> {
  T* __data;
  size_t __size, __capacity;

  typedef __array_iterator<T> iterator;
  typedef __array_iterator<const T> const_iterator;

  vector() noexcept : __data(nullptr), __size(0), __capacity(0) {}
  explicit vector(size_t count) : vector() { __start(count); __append_defaults(count); }
  vector(size_t count, const T& value) : vector() { __start(count); __append_copies(count, value); }
  vector(initializer_list<T> items) : vector() { __start(items.size()); __append_array(items.begin(), items.size()); }
  vector(const vector& other) : vector() { __start(other.__size); __append_array(other.__data, other.__size); }
  vector(vector&& other) noexcept : __data(other.__data), __size(other.__size), __capacity(other.__capacity) {
    other.__data = nullptr;
    other.__size = other.__capacity = 0;
  }
  RANGE vector(It first, It last) : vector() {
    if constexpr (__is_at_least<It, forward_iterator_tag>) __start(std::distance(first, last));
    for (auto at = __raw(first), end = __raw(last); at != end; ++at) emplace_back(*at);
  }
  ~vector() { __drop(__DESTROYED); }

  vector& operator=(const vector& other) { if (this != &other) __assign((const T*)other.__data, other.__size); return *this; }
  vector& operator=(vector&& other) noexcept {
    vector old((vector&&)*this);
    swap(other);
    old.__drop(__REMOVED);
    return *this;
  }
  vector& operator=(initializer_list<T> items) { __assign(items.begin(), items.size()); return *this; }
  void assign(initializer_list<T> items) { __assign(items.begin(), items.size()); }
  RANGE void assign(It first, It last) {
    if constexpr (__is_at_least<It, forward_iterator_tag>) __assign(__raw(first), std::distance(first, last));
    else for (clear(); first != last; ++first) emplace_back(*first);
  }
  void assign(size_t count, const T& value) {
    if (count > __capacity) return (void)(*this = vector(count, value));
    std::fill_n(__data, count < __size ? count : __size, value);
    if (count > __size) __append_copies(count - __size, value);
    else __shorten(count);
  }

  size_t size() const { return __size; }
  size_t capacity() const { return __capacity; }
  size_t max_size() const { return MOST; }
  bool empty() const { return __size == 0; }
  T* data() { return __data; }
  const T* data() const { return __data; }
  iterator begin() { return iterator(__data); }
  iterator end() { return iterator(__data + __size); }
  const_iterator begin() const { return const_iterator(__data); }
  const_iterator end() const { return const_iterator(__data + __size); }
  BOTH(operator[](size_t index), if (index >= __size) __bad_index("vector", index, __size); return __data[index])
  BOTH(at(size_t index), if (index >= __size) __refuse(index); return __data[index])
  BOTH(front(), NEEDS_ELEMENT; return *__data)
  BOTH(back(), NEEDS_ELEMENT; return __data[__size - 1])

  void reserve(size_t count) {
    if (count > MOST) throw length_error("vector::reserve");
    if (count > __capacity) __move_to(__room(count), count, __size, 0);
  }
  void shrink_to_fit() {
    if (__rounded(__size) == __capacity) return;
    vector fresh;
    fresh.__start(__size);
    for (size_t i = 0; i < __size; i++) fresh.emplace_back(std::move_if_noexcept(__data[i]));
    __grew(__data, fresh.__data);
    swap(fresh);
    fresh.__drop(__MOVED);
  }
  void resize(size_t count) {
    if (count <= __size) return __shorten(count);
    if (count <= __capacity) return __append_defaults(count - __size);
    size_t added = count - __size, capacity = __grown(added, "vector::_M_default_append");
    T* fresh = __room(capacity);
    __guard guard{fresh};
    __make_defaults(fresh + __size, added);
    guard.__block = nullptr;
    __move_to(fresh, capacity, __size, added);
  }
  void resize(size_t count, const T& value) {
    if (count <= __size) __shorten(count);
    else insert(end(), count - __size, value);
  }
  void clear() { __shorten(0); }
  void swap(vector& other) noexcept { __swap_bytes(this, &other, sizeof(vector)); }
  void flip() { for (size_t i = 0; i < __size; i++) __data[i] = !__data[i]; }

  void push_back(const T& value) {
    if (__size == __capacity) return __grow_with(__size, value);
    __fit(__data, (__size + 1) * sizeof(T));
    ::new ((void*)(__data + __size)) T(value);
    __size++;
  }
  void push_back(T&& value) {
    if (__size == __capacity) return __grow_with(__size, (T&&)value);
    __fit(__data, (__size + 1) * sizeof(T));
    ::new ((void*)(__data + __size)) T((T&&)value);
    __size++;
  }
  template <class... Args> T& emplace_back(Args&&... args) {
    if (__size == __capacity) __grow_with(__size, (Args&&)args...);
    else {
      __fit(__data, (__size + 1) * sizeof(T));
      ::new ((void*)(__data + __size)) T((Args&&)args...);
      __size++;
    }
    return __data[__size - 1];
  }
  void pop_back() { NEEDS_ELEMENT; __shorten(__size - 1); }

  template <class... Args> iterator emplace(const_iterator at, Args&&... args) {
    size_t index = __index_of(at, true);
    if (index == __size) emplace_back((Args&&)args...);
    else if (__size == __capacity) __grow_with(index, (Args&&)args...);
    else {
      T value((Args&&)args...);
      __open_gap(index, 1);
      __data[index] = (T&&)value;
    }
    return iterator(__data + index);
  }
  iterator insert(const_iterator at, const T& value) { return emplace(at, value); }
  iterator insert(const_iterator at, T&& value) {
    size_t index = __index_of(at, true);
    if (index == __size || __size == __capacity) return emplace(at, (T&&)value);
    __open_gap(index, 1);
    __data[index] = (T&&)value;
    return iterator(__data + index);
  }
  iterator insert(const_iterator at, size_t count, const T& value) {
    size_t index = __index_of(at, true);
    if (count > __capacity - __size) return __insert<false>(index, &value, count, "vector::_M_fill_insert");
    if (!count) return iterator(__data + index);
    const T copy(value);
    return __insert<false>(index, &copy, count, "");
  }
  iterator insert(const_iterator at, initializer_list<T> items) { return insert(at, items.begin(), items.end()); }
  RANGE iterator insert(const_iterator at, It first, It last) {
    size_t index = __index_of(at, true);
    if constexpr (__is_at_least<It, forward_iterator_tag>) return __insert<true>(index, __raw(first), std::distance(first, last), "vector::_M_range_insert");
    else {
      for (size_t i = index; first != last; ++first) emplace(const_iterator(__data + i++), *first);
      return iterator(__data + index);
    }
  }
  iterator erase(const_iterator at) { return __erase(__index_of(at, false), 1); }
  iterator erase(const_iterator first, const_iterator last) {
    size_t from = __index_of(first, true), to = __index_of(last, true);
    if (to < from) __bad_range();
    return __erase(from, to - from);
  }

  void __refuse(size_t index) const {
    __bad_position("%s::_M_range_check: __n (which is %zu) >= this->size() (which is %zu)", is_same<T, bool>::value ? "vector<bool>" : "vector", index, __size);
  }
  size_t __index_of(const const_iterator& at, bool mayBeEnd) const { return __offset_of(at.__at, at.__stamp, __data, mayBeEnd) / sizeof(T); }
  static size_t __rounded(size_t count) { return is_same<T, bool>::value ? (count + 63) / 64 * 64 : count; }
  static T* __room(size_t count) { return __allocate<T>(__rounded(count), "vector"); }
  size_t __grown(size_t added, const char* function) const {
    if (added > MOST - __size) throw length_error(function);
    return __size + (added > __size ? added : __size);
  }
  void __start(size_t count) {
    if (count > MOST) throw length_error("cannot create std::vector larger than max_size()");
    if (!count) return;
    __data = __room(count);
    __capacity = __rounded(count);
  }
  void __drop(int fate) {
    if (!__data) return;
    __destroy(__data, __data + __size);
    __release(__data, fate);
    __data = nullptr;
    __size = __capacity = 0;
  }
  void __shorten(size_t count) {
    if (count == __size) return;
    if constexpr (!__trait_trivially_destructible<T>()) __destroy(__data + count, __data + __size);
    __cut(__data, count * sizeof(T));
    __size = count;
  }

  static void __make_defaults(T* first, size_t count) {
    if constexpr (__trait_class<T>()) for (size_t i = 0; i < count; i++) ::new ((void*)(first + i)) T();
    else if (count) {
      ::new ((void*)first) T();
      __repeat(first, sizeof(T), count);
    }
  }
  // These three need the capacity to be there.
  void __append_defaults(size_t count) {
    __fit(__data, (__size + count) * sizeof(T));
    if constexpr (__trait_class<T>()) for (; count; count--, __size++) ::new ((void*)(__data + __size)) T();
    else {
      __make_defaults(__data + __size, count);
      __size += count;
    }
  }
  void __append_copies(size_t count, const T& value) {
    __fit(__data, (__size + count) * sizeof(T));
    if constexpr (!__trait_trivial<T>()) for (; count; count--, __size++) ::new ((void*)(__data + __size)) T(value);
    else if (count) {
      ::new ((void*)(__data + __size)) T(value);
      __repeat(__data + __size, sizeof(T), count);
      __size += count;
    }
  }
  void __append_array(const T* items, size_t count) {
    __fit(__data, (__size + count) * sizeof(T));
    if constexpr (!__trait_trivial<T>()) for (; count; count--, __size++) ::new ((void*)(__data + __size)) T(*items++);
    else {
      __move_bytes(__data + __size, items, count * sizeof(T));
      __size += count;
    }
  }
  template <class It> void __assign(It from, size_t count) {
    if (count > __capacity) {
      vector fresh;
      for (fresh.__start(count); count; count--, ++from) fresh.emplace_back(*from);
      *this = (vector&&)fresh;
      return;
    }
    size_t i = 0;
    for (; i < count && i < __size; i++, ++from) __data[i] = *from;
    for (; i < count; i++, ++from) emplace_back(*from);
    __shorten(count);
  }

  // Moves the elements to a new block, in which `gap` new ones already stand at `index`. They are copied instead
  // if a move might throw.
  void __move_to(T* fresh, size_t capacity, size_t index, size_t gap) {
    T* old = __data;
    size_t size = __size;
    __grew(old, fresh);
    if constexpr (__trait_trivial<T>()) {
      __move_bytes(fresh, old, index * sizeof(T));
      __move_bytes(fresh + index + gap, old + index, (size - index) * sizeof(T));
    } else {
      __guard guard{fresh};
      __growing(old, fresh, gap && size == __capacity);
      for (size_t i = 0; i < size; i++) {
        void* place = fresh + (i < index ? i : i + gap);
        if constexpr (__trait_nothrow_movable<T>() || !__trait_constructible<T, const T&>()) ::new (place) T((T&&)old[i]);
        else ::new (place) T((const T&)old[i]);
        if constexpr (__trait_nothrow_movable<T>()) old[i].~T();
      }
      guard.__block = nullptr;
      if constexpr (!__trait_nothrow_movable<T>()) __destroy(old, old + size);
    }
    __release(old, __MOVED);
    __data = fresh;
    __size = size + gap;
    __capacity = __rounded(capacity);
    __fit(fresh, __size * sizeof(T));
  }
  // The new element is made first, since the arguments may be elements themselves.
  template <class... Args> void __grow_with(size_t index, Args&&... args) {
    size_t capacity = __size ? 2 * __size : 1;
    T* fresh = __room(capacity);
    __guard guard{fresh};
    ::new ((void*)(fresh + index)) T((Args&&)args...);
    guard.__block = nullptr;
    __move_to(fresh, capacity, index, 1);
  }
  // Shifts the elements from `index` on to the right. The part of the gap past the old end is left unconstructed.
  void __open_gap(size_t index, size_t count) {
    size_t size = __size, kept = size - index > count ? size - count : index;
    __shifted(__data + index);
    __fit(__data, (size + count) * sizeof(T));
    if constexpr (__trait_trivial<T>()) __move_bytes(__data + index + count, __data + index, (size - index) * sizeof(T));
    else {
      for (size_t i = kept; i < size; i++) ::new ((void*)(__data + i + count)) T((T&&)__data[i]);
      for (size_t i = kept; i > index; i--) __data[i - 1 + count] = (T&&)__data[i - 1];
    }
    __size = size + count;
  }
  // Inserts a range, or else one value many times.
  template <bool isRange, class It> iterator __insert(size_t index, It from, size_t count, const char* function) {
    size_t size = __size;
    if (count > __capacity - size) {
      size_t capacity = __grown(count, function);
      T* fresh = __room(capacity);
      __guard guard{fresh};
      for (size_t i = 0; i < count; i++) {
        ::new ((void*)(fresh + index + i)) T(*from);
        if constexpr (isRange) ++from;
      }
      guard.__block = nullptr;
      __move_to(fresh, capacity, index, count);
    } else if (count) {
      __open_gap(index, count);
      for (size_t i = index; i < index + count; i++) {
        if (i < size) __data[i] = *from;
        else ::new ((void*)(__data + i)) T(*from);
        if constexpr (isRange) ++from;
      }
    }
    return iterator(__data + index);
  }
  iterator __erase(size_t index, size_t count) {
    if (count) {
      __shifted(__data + index);
      if constexpr (__trait_trivial<T>()) __move_bytes(__data + index, __data + index + count, (__size - index - count) * sizeof(T));
      else for (size_t i = index; i + count < __size; i++) __data[i] = (T&&)__data[i + count];
      __shorten(__size - count);
    }
    return iterator(__data + index);
  }
};
