// `map`, `set` and their `multi` forms: a red-black tree, which `natives/containers/tree.ts` keeps balanced. The
// links in the container itself stand for `end()`, and their left child is the root.
// Declares: map multimap set multiset

struct __tree_link {
  __tree_link *__left, *__right, *__parent;
  long __is_red;
};

#define Link __tree_link
#define RANGE template <class It, class = __if_iterator<It>>
#define VALUE(link) (*(T*)((link) + 1))
// A map's key is the first member of its element.
#define KEY(link) (*(const Key*)((link) + 1))
#define FINDS(name, link) \
  iterator name(const Key& key) { return iterator(link + 1, 0); } \
  const_iterator name(const Key& key) const { return const_iterator(link + 1, 0); }

// `Seen` is what an iterator gives: in a set, it is `const`.
template <class Key, class T, class Seen, class Less, bool isMulti>
struct __tree : __reversible<__tree<Key, T, Seen, Less, isMulti>, T, __node_iterator<Seen, __TREE>, __node_iterator<const T, __TREE>> {
  mutable Link __end;
  size_t __size;
  mutable Less __order;

  typedef Key key_type;
  typedef Less key_compare;
  typedef __node_iterator<Seen, __TREE> iterator;
  typedef __node_iterator<const T, __TREE> const_iterator;
  typedef conditional_t<isMulti, iterator, pair<iterator, bool>> __inserted;
  static constexpr bool __is_ordered = true;

  __tree() : __end(), __size(0), __order() {}
  explicit __tree(const Less& order) : __end(), __size(0), __order(order) {}
  __tree(initializer_list<T> items, const Less& order = Less()) : __tree(order) { insert(items); }
  RANGE __tree(It first, It last, const Less& order = Less()) : __tree(order) { insert(first, last); }
  __tree(const __tree& other) : __tree(other.__order) { __copy(other.__end.__left, &__end, __end.__left); }
  __tree(__tree&& other) noexcept : __tree(other.__order) { __swap_nodes(other); }
  ~__tree() { __drop(__end.__left, __DESTROYED); }
  __tree& operator=(const __tree& other) {
    if (this == &other) return *this;
    clear();
    __order = other.__order;
    __copy(other.__end.__left, &__end, __end.__left);
    return *this;
  }
  __tree& operator=(__tree&& other) noexcept {
    clear();
    __order = other.__order;
    __swap_nodes(other);
    return *this;
  }

  size_t size() const { return __size; }
  size_t max_size() const { return 9223372036854775807UL / sizeof(__node<Link, T>); }
  bool empty() const { return __size == 0; }
  Less key_comp() const { return __order; }
  auto value_comp() const {
    return [order = __order](const T& a, const T& b) { return order(*(const Key*)&a, *(const Key*)&b); };
  }
  iterator begin() { return iterator(__tree_first(&__end), 0); }
  iterator end() { return iterator(&__end + 1, 0); }
  const_iterator begin() const { return const_iterator(__tree_first(&__end), 0); }
  const_iterator end() const { return const_iterator(&__end + 1, 0); }

  FINDS(find, __find(key)) FINDS(lower_bound, __lower(key)) FINDS(upper_bound, __upper(key))
  pair<iterator, iterator> equal_range(const Key& key) { return {lower_bound(key), upper_bound(key)}; }
  pair<const_iterator, const_iterator> equal_range(const Key& key) const { return {lower_bound(key), upper_bound(key)}; }
  size_t count(const Key& key) const {
    if constexpr (isMulti) return std::distance(lower_bound(key), upper_bound(key));
    else return __find(key) != &__end;
  }

  __inserted insert(const T& value) { return __insert(value); }
  __inserted insert(T&& value) { return __insert((T&&)value); }
  // A pair of other types, as from `make_pair`, is converted straight into its node.
  template <class A, class B> __inserted insert(const pair<A, B>& value) { return emplace(value); }
  template <class A, class B> __inserted insert(pair<A, B>&& value) { return emplace((pair<A, B>&&)value); }
  iterator insert(const_iterator hint, const T& value) { return emplace_hint(hint, value); }
  iterator insert(const_iterator hint, T&& value) { return emplace_hint(hint, (T&&)value); }
  void insert(initializer_list<T> items) { insert(items.begin(), items.end()); }
  RANGE void insert(It first, It last) { for (auto at = __raw(first), end = __raw(last); at != end; ++at) __place(__make(*at), nullptr); }
  template <class... Args> __inserted emplace(Args&&... args) {
    size_t size = __size;
    return __outcome(__place(__make((Args&&)args...), nullptr), size);
  }
  template <class... Args> iterator emplace_hint(const_iterator hint, Args&&... args) {
    Link* next = (Link*)__links_of(hint.__at, __TREE);
    return iterator(__place(__make((Args&&)args...), next), 0);
  }

  template <class U> iterator erase(__node_iterator<U, __TREE> at) {
    __erasable(at.__at, __TREE);
    void* next = __next_node(at.__at, __TREE);
    Link* link = (Link*)at.__at - 1;
    __tree_unlink(&__end, link);
    __size--;
    __discard(link, __REMOVED);
    return iterator(next, 0);
  }
  iterator erase(const_iterator first, const_iterator last) {
    while (first != last) first = erase(first);
    return iterator(last.__at, 0);
  }
  size_t erase(const Key& key) {
    size_t size = __size;
    if constexpr (isMulti) erase(lower_bound(key), upper_bound(key));
    else if (Link* link = __find(key); link != &__end) erase(iterator(link + 1, 0));
    return size - __size;
  }
  typedef __node_handle<Key, T, Link> node_type;
  template <class U> node_type extract(__node_iterator<U, __TREE> at) {
    __erasable(at.__at, __TREE);
    Link* link = (Link*)at.__at - 1;
    __tree_unlink(&__end, link);
    __size--;
    return node_type(link);
  }
  node_type extract(const Key& key) { return __find(key) == &__end ? node_type() : extract(find(key)); }
  template <class K> auto insert(__node_handle<K, T, Link>&& node) { return node.template __join<isMulti>(*this); }
  void clear() {
    Link* root = __end.__left;
    __end.__left = nullptr;
    __size = 0;
    __drop(root, __REMOVED);
  }
  void swap(__tree& other) { __swap_nodes(other); std::swap(__order, other.__order); }
  void merge(__tree& other) {
    for (iterator at = other.begin(); this != &other && at != other.end();) {
      Link* link = (Link*)(at++).__at - 1;
      if (!isMulti && count(KEY(link))) continue;
      __tree_unlink(&other.__end, link);
      other.__size--;
      __place(link, nullptr);
    }
  }

  // The usual order is worked out without a call.
#define BOUND(name, goesLeft, a, b) \
  Link* name(const Key& key) const { \
    Link* bound = &__end; \
    for (Link* link = bound->__left; link;) { \
      bool isLess; \
      if constexpr (is_same<Less, less<Key>>::value && !__trait_class<Key>() && !__trait_enum<Key>()) isLess = a < b; \
      else isLess = __order(a, b); \
      if (isLess == goesLeft) link = (bound = link)->__left; \
      else link = link->__right; \
    } \
    return bound; \
  }
  BOUND(__lower, false, KEY(link), key) BOUND(__upper, true, key, KEY(link))
  Link* __find(const Key& key) const {
    Link* link = __lower(key);
    return link == &__end || __order(key, KEY(link)) ? &__end : link;
  }
  template <class... Args> static Link* __make(Args&&... args) {
    Link* link;
    if constexpr (is_same<Key, T>::value) link = __allocate<__node<Link, T>>(1, "set");
    else link = __allocate<__node<Link, T>>(1, "map");
    __guard guard{link};
    ::new ((void*)(link + 1)) T((Args&&)args...);
    guard.__block = nullptr;
    return link;
  }
  T* __add(Link* link, Link* next) {
    __tree_link_before(link, next);
    __size++;
    return (T*)(link + 1);
  }
  template <class... Args> T* __obtain(const Key& key, Args&&... args) {
    Link* next = isMulti ? __upper(key) : __lower(key);
    if (!isMulti && next != &__end && !__order(key, KEY(next))) return (T*)(next + 1);
    return __add(__make((Args&&)args...), next);
  }
  // Links a new node in, or discards it if its key is taken. Among equal keys it goes as near to `hint` as it can.
  T* __place(Link* link, Link* hint) {
    const Key& key = KEY(link);
    if constexpr (isMulti) {
      Link* last = __upper(key);
      if (!hint || hint == &__end || __order(key, KEY(hint))) return __add(link, last);
      return __add(link, __order(KEY(hint), key) ? __lower(key) : hint);
    } else {
      Link* next = __lower(key);
      if (next == &__end || __order(key, KEY(next))) return __add(link, next);
      __discard(link, __DESTROYED);
      return (T*)(next + 1);
    }
  }
  template <class Given> __inserted __insert(Given&& value) {
    size_t size = __size;
    return __outcome(__obtain(*(const Key*)&value, (Given&&)value), size);
  }
  __inserted __outcome(T* element, size_t oldSize) {
    if constexpr (isMulti) return iterator(element, 0);
    else return __inserted(iterator(element, 0), __size != oldSize);
  }
  static void __discard(Link* link, int fate) {
    if constexpr (!__trait_trivially_destructible<T>()) VALUE(link).~T();
    __release(link, fate);
  }
  static void __drop(Link* link, int fate) {
    for (Link* left; link; link = left) {
      if (link->__right) __drop(link->__right, fate);
      left = link->__left;
      __discard(link, fate);
    }
  }
  void __copy(const Link* original, Link* parent, Link*& place) {
    if (!original) return;
    Link* link = __make(*(const T*)(original + 1));
    *link = {nullptr, nullptr, parent, original->__is_red};
    place = link;
    __size++;
    __copy(original->__right, link, link->__right);
    __copy(original->__left, link, link->__left);
  }
  void __swap_nodes(__tree& other) {
    __swap_bytes(&__end, &other.__end, sizeof __end + sizeof __size);
    if (__end.__left) __end.__left->__parent = &__end;
    if (other.__end.__left) other.__end.__left->__parent = &other.__end;
  }
};

#define INHERITS(Self, Element, Base, ...) \
  Base<__VA_ARGS__> { \
    typedef Base<__VA_ARGS__> __base; \
    using __base::__base; \
    Self& operator=(initializer_list<Element> items) { this->clear(); this->insert(items); return *this; }
#define ENTRY pair<const Key, Value>

template <class Key, class Less = less<Key>> struct set : INHERITS(set, Key, __tree, Key, Key, const Key, Less, false) };
template <class Key, class Less = less<Key>> struct multiset : INHERITS(multiset, Key, __tree, Key, Key, const Key, Less, true) };
template <class Key, class Value, class Less = less<Key>>
struct map : INHERITS(map, typename __base::value_type, __mapping, __tree<Key, ENTRY, ENTRY, Less, false>, Key, Value) };
template <class Key, class Value, class Less = less<Key>>
struct multimap : INHERITS(multimap, typename __base::value_type, __tree, Key, ENTRY, ENTRY, Less, true) typedef Value mapped_type; };
