// Iterators that insert what is assigned to them, and one that moves what is read from it.
// Declares: back_insert_iterator front_insert_iterator insert_iterator back_inserter front_inserter inserter
// Declares: move_iterator make_move_iterator

#define INSERTS(Self, statement) \
  typedef C container_type; \
  typedef typename C::value_type __element; \
  template <class U> Self& __put(U&& value) { statement; return *this; } \
  Self& operator=(const __element& value) { return __put(value); } \
  Self& operator=(__element&& value) { return __put((__element&&)value); } \
  Self& operator*() { return *this; } \
  Self& operator++() { return *this; } \
  Self& operator++(int) { return *this; }
#define OUTPUT iterator<output_iterator_tag, void, void, void, void>
#define AT_END(end) \
  template <class C> struct end##_insert_iterator : OUTPUT { \
    C* __container; \
    explicit end##_insert_iterator(C& container) : __container(&container) {} \
    INSERTS(end##_insert_iterator, __container->push_##end((U&&)value)) \
  }; \
  template <class C> end##_insert_iterator<C> end##_inserter(C& container) { return end##_insert_iterator<C>(container); }
AT_END(back) AT_END(front)

template <class C> struct insert_iterator : OUTPUT {
  C* __container;
  typename C::iterator __at;
  insert_iterator(C& container, typename C::iterator at) : __container(&container), __at(at) {}
  INSERTS(insert_iterator, __at = __container->insert(__at, (U&&)value); ++__at)
};
template <class C> insert_iterator<C> inserter(C& container, typename C::iterator at) { return insert_iterator<C>(container, at); }

#define COMPARES(op) bool operator op(const move_iterator& other) const { return __at op other.__at; }

template <class It> struct move_iterator : iterator<__if_iterator<It>, __value_of<It>, long, It, __value_of<It>&&> {
  It __at;
  move_iterator() : __at() {}
  explicit move_iterator(It at) : __at(at) {}
  It base() const { return __at; }
  decltype(auto) operator*() const { return std::move(*__at); }
  It operator->() const { return __at; }
  move_iterator& operator++() { ++__at; return *this; }
  move_iterator& operator--() { --__at; return *this; }
  move_iterator operator++(int) { return move_iterator(__at++); }
  move_iterator& operator+=(long count) { __at += count; return *this; }
  move_iterator operator+(long count) const { return move_iterator(__at + count); }
  move_iterator operator-(long count) const { return move_iterator(__at - count); }
  long operator-(const move_iterator& other) const { return __at - other.__at; }
  COMPARES(==) COMPARES(!=) COMPARES(<)
};
template <class It> move_iterator<It> make_move_iterator(It at) { return move_iterator<It>(at); }
