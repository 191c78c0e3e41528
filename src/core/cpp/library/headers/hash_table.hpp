// The unordered containers. As in libstdc++, all nodes form one list in which each bucket's nodes are together, and
// a bucket points to the link before its first. A node for an empty bucket goes to the front of the whole list. That
// and the numbers of buckets decide the order of iteration.
// Declares: unordered_map unordered_multimap unordered_set unordered_multiset

struct __hash_link {
  __hash_link* __next;
  size_t __hash;
};

#define Link __hash_link

// The part that does not depend on the type of the elements.
struct __buckets {
  Link __head;
  size_t __size;
  // Null until there is an element or a wish for more buckets.
  Link** __before;
  size_t __count;
  // The size above which it grows. It is 0 until the number of buckets has been chosen.
  size_t __limit;
  float __most_load;

  __buckets() : __head(), __size(0), __before(nullptr), __count(1), __limit(0), __most_load(1) {}
  size_t size() const { return __size; }
  bool empty() const { return __size == 0; }
  size_t bucket_count() const { return __count; }
  size_t bucket_size(size_t bucket) const {
    size_t size = 0;
    for (Link* link = __head.__next; link; link = link->__next) size += link->__hash % __count == bucket;
    return size;
  }
  float load_factor() const { return (float)__size / __count; }
  float max_load_factor() const { return __most_load; }
  void max_load_factor(float load) { __most_load = load; __limit = 0; }

  size_t __needed(size_t size) const {
    double exact = size / (double)__most_load;
    return (size_t)exact + ((size_t)exact < exact);
  }
  size_t __choose(size_t least) {
    if (!least) return 1;
    size_t count = __bucket_count(least);
    __limit = count * (double)__most_load;
    return count;
  }
  void __rehash_for(size_t least, bool isMulti) {
    size_t limit = __limit, needed = __needed(__size + 1), count = __choose(least > needed ? least : needed);
    if (count == __count) __limit = limit;
    else __spread(count, isMulti);
  }
  void __make_room(size_t added, bool isMulti) {
    size_t size = __size + added;
    if (size <= __limit) return;
    double least = (!__limit && size < 11 ? 11 : size) / (double)__most_load;
    if (least >= __count) return __spread(__choose((size_t)least + 1 > 2 * __count ? (size_t)least + 1 : 2 * __count), isMulti);
    __limit = __count * (double)__most_load;
    if (!__before) __spread(__count, isMulti);
  }
  // Links every node anew. Where keys may repeat, neighbours that stay in one bucket keep their order.
  void __spread(size_t count, bool isMulti) {
    Link* link = __head.__next;
    __release(__before, __MOVED);
    __before = __allocate<Link*>(count, "unordered_map");
    __before[0] = nullptr;
    __repeat(__before, sizeof(Link*), __count = count);
    __head.__next = nullptr;
    for (Link *last = nullptr, *next; link; last = link, link = next) {
      next = link->__next;
      __link(link, isMulti && last && last->__hash % count == link->__hash % count ? last : nullptr);
    }
  }
  // Without `before`, it becomes the first of its bucket.
  void __link(Link* link, Link* before) {
    size_t bucket = link->__hash % __count;
    if (!before) before = __before[bucket];
    if (!before) before = __before[bucket] = &__head;
    Link* next = link->__next = before->__next;
    before->__next = link;
    if (next && next->__hash % __count != bucket) __before[next->__hash % __count] = link;
  }
  void __unlink(Link* link) {
    size_t bucket = link->__hash % __count;
    Link *before = __before ? __before[bucket] : nullptr, *next = link->__next;
    while (before && before->__next != link) before = before->__next;
    if (!before) __foreign_iterator();
    if (!next || next->__hash % __count != bucket) {
      if (next) __before[next->__hash % __count] = before;
      if (__before[bucket] == before) __before[bucket] = nullptr;
    }
    before->__next = next;
    __size--;
  }
  void __swap_nodes(__buckets& other) {
    __swap_bytes(this, &other, 48);
    std::swap(__most_load, other.__most_load);
    if (__size) __before[__head.__next->__hash % __count] = &__head;
    if (other.__size) other.__before[other.__head.__next->__hash % other.__count] = &other.__head;
  }
};

// It remembers its table's array of buckets. A rehash releases that array, which is how a stale iterator is known.
template <class T> struct __bucket_iterator {
  T* __at;
  const void* __array;

  typedef forward_iterator_tag iterator_category;
  typedef remove_const_t<T> value_type;
  typedef long difference_type;
  typedef T* pointer;
  typedef T& reference;

  __bucket_iterator() : __at(nullptr), __array(nullptr) {}
  __bucket_iterator(const void* at, const void* array) : __at((T*)at), __array(array) {}
  operator __bucket_iterator<const T>() const { return __bucket_iterator<const T>(__at, __array); }

  T& operator*() const { __follow_node(__at, __BUCKETS); __unrehashed(__array); return *__at; }
  T* operator->() const { __follow_node(__at, __BUCKETS); __unrehashed(__array); return __at; }
  __bucket_iterator& operator++() { __at = (T*)__next_node(__at, __BUCKETS); __unrehashed(__array); return *this; }
  __bucket_iterator operator++(int) { T* old = __at; ++*this; return __bucket_iterator(old, __array); }
  void operator--() { static_assert(sizeof(T) == 0, "This container's iterators only go forward."); }
  template <class U> bool operator==(const __bucket_iterator<U>& other) const { return __at == other.__at; }
  template <class U> bool operator!=(const __bucket_iterator<U>& other) const { return __at != other.__at; }
};

// Whether libstdc++ searches a small table without hashing, which changes where a repeated key goes.
template <class Hash, class = void> struct __is_slow : false_type {};
template <class Key> struct __is_slow<hash<Key>, void_t<decltype(Key::npos)>> : true_type {};

#define RANGE template <class It, class = __if_iterator<It>>
#define VALUE(link) (*(T*)((link) + 1))
// A map's key is the first member of its element.
#define KEY(link) (*(const Key*)((link) + 1))
#define TOOLS const Hash& hasher = Hash(), const Same& same = Same()

// `Seen` is what an iterator gives: in a set, it is `const`.
template <class Key, class T, class Seen, class Hash, class Same, bool isMulti>
struct __hash_table : __buckets, __container<__hash_table<Key, T, Seen, Hash, Same, isMulti>, T, __bucket_iterator<Seen>, __bucket_iterator<const T>> {
  mutable Hash __hasher;
  mutable Same __same;

  typedef Key key_type;
  typedef Hash hasher;
  typedef Same key_equal;
  typedef __bucket_iterator<Seen> iterator;
  typedef __bucket_iterator<const T> const_iterator;
  typedef conditional_t<isMulti, iterator, pair<iterator, bool>> __inserted;
  static constexpr bool __is_ordered = false;

  __hash_table() : __hasher(), __same() {}
  explicit __hash_table(size_t count, TOOLS) : __hasher(hasher), __same(same) { if (count) __spread(__choose(count), isMulti); }
  __hash_table(initializer_list<T> items, size_t count = 0, TOOLS) : __hash_table(items.begin(), items.end(), count, hasher, same) {}
  RANGE __hash_table(It first, It last, size_t count = 0, TOOLS) : __hash_table(count, hasher, same) {
    if (size_t size = __expected(first, last); size > count) __spread(__choose(size), isMulti);
    for (; first != last; ++first) emplace(*first);
  }
  __hash_table(const __hash_table& other) : __hash_table(0, other.__hasher, other.__same) { __copy(other); }
  __hash_table(__hash_table&& other) noexcept : __hasher(other.__hasher), __same(other.__same) { __swap_nodes(other); }
  ~__hash_table() {
    __drop(__DESTROYED);
    __release(__before, __DESTROYED);
  }
  __hash_table& operator=(const __hash_table& other) {
    if (this == &other) return *this;
    __drop(__REMOVED);
    __hasher = other.__hasher;
    __same = other.__same;
    __copy(other);
    return *this;
  }
  __hash_table& operator=(__hash_table&& other) noexcept {
    __hash_table taken((__hash_table&&)other);
    __drop(__REMOVED);
    swap(taken);
    return *this;
  }

  Hash hash_function() const { return __hasher; }
  Same key_eq() const { return __same; }
  size_t bucket(const Key& key) const { return __hasher(key) % __count; }
  void rehash(size_t count) { __rehash_for(count, isMulti); }
  void reserve(size_t size) { __rehash_for(__needed(size), isMulti); }
  iterator begin() { return __at(__head.__next); }
  iterator end() { return iterator(); }
  const_iterator begin() const { return __at(__head.__next); }
  const_iterator end() const { return const_iterator(); }
  // A bucket's nodes are together in the list, so it is a range of ordinary iterators.
  typedef iterator local_iterator;
  typedef const_iterator const_local_iterator;
  iterator begin(size_t bucket) const { return __at(__before && __before[bucket] ? __before[bucket]->__next : nullptr); }
  iterator end(size_t bucket) const {
    Link* link = __before && __before[bucket] ? __before[bucket]->__next : nullptr;
    while (link && link->__hash % __count == bucket) link = link->__next;
    return __at(link);
  }

  iterator find(const Key& key) { return __at(__find(key)); }
  const_iterator find(const Key& key) const { return __at(__find(key)); }
  pair<iterator, iterator> equal_range(const Key& key) {
    Link *first = __find(key), *last = first;
    while (last && (last == first || (isMulti && __same(key, KEY(last))))) last = last->__next;
    return {__at(first), __at(last)};
  }
  pair<const_iterator, const_iterator> equal_range(const Key& key) const { return ((__hash_table*)this)->equal_range(key); }
  size_t count(const Key& key) const {
    if constexpr (isMulti) {
      auto range = equal_range(key);
      return std::distance(range.first, range.second);
    } else return __find(key) != nullptr;
  }

  __inserted insert(const T& value) { return __insert(value); }
  __inserted insert(T&& value) { return __insert((T&&)value); }
  // A pair of other types, as from `make_pair`, is converted straight into its node.
  template <class A, class B> __inserted insert(const pair<A, B>& value) { return emplace(value); }
  template <class A, class B> __inserted insert(pair<A, B>&& value) { return emplace((pair<A, B>&&)value); }
  iterator insert(const_iterator hint, const T& value) { return emplace_hint(hint, value); }
  iterator insert(const_iterator hint, T&& value) { return emplace_hint(hint, (T&&)value); }
  void insert(initializer_list<T> items) { insert(items.begin(), items.end()); }
  RANGE void insert(It first, It last) {
    if (size_t added = __expected(first, last)) __make_room(added, isMulti);
    for (; first != last; ++first) __place(__make(*first), nullptr);
  }
  template <class... Args> __inserted emplace(Args&&... args) {
    size_t size = __size;
    return __outcome(__place(__make((Args&&)args...), nullptr), size);
  }
  template <class... Args> iterator emplace_hint(const_iterator hint, Args&&... args) {
    return __to(__place(__make((Args&&)args...), hint.__at ? (Link*)__links_of(hint.__at, __BUCKETS) : nullptr));
  }

  template <class U> iterator erase(__bucket_iterator<U> at) {
    __erasable(at.__at, __BUCKETS);
    __unrehashed(at.__array);
    Link *link = (Link*)at.__at - 1, *next = link->__next;
    __unlink(link);
    __discard(link, __REMOVED);
    return __at(next);
  }
  iterator erase(const_iterator first, const_iterator last) {
    while (first != last) first = erase(first);
    return __to(last.__at);
  }
  size_t erase(const Key& key) {
    size_t size = __size;
    auto range = equal_range(key);
    erase(range.first, range.second);
    return size - __size;
  }
  typedef __node_handle<Key, T, Link> node_type;
  template <class U> node_type extract(__bucket_iterator<U> at) {
    __erasable(at.__at, __BUCKETS);
    __unrehashed(at.__array);
    __unlink((Link*)at.__at - 1);
    return node_type((Link*)at.__at - 1);
  }
  node_type extract(const Key& key) { return __find(key) ? extract(find(key)) : node_type(); }
  template <class K> auto insert(__node_handle<K, T, Link>&& node) { return node.template __join<isMulti>(*this); }
  void merge(__hash_table& other) {
    size_t coming = other.__size;
    for (iterator at = other.begin(); this != &other && at != other.end(); coming--) {
      iterator taken = at++;
      if (!isMulti && count(*(const Key*)taken.__at)) continue;
      __make_room(coming, isMulti);
      __place(other.extract(taken).__take(), nullptr);
    }
  }
  void clear() {
    if (!__size) return;
    for (Link* link = __head.__next; link; link = link->__next) __before[link->__hash % __count] = nullptr;
    __drop(__REMOVED);
  }
  void swap(__hash_table& other) {
    __swap_nodes(other);
    std::swap(__hasher, other.__hasher);
    std::swap(__same, other.__same);
  }
  bool operator==(const __hash_table& other) const {
    if (__size != other.__size) return false;
    for (Link* link = __head.__next; link; link = link->__next) {
      auto mine = equal_range(KEY(link)), theirs = other.equal_range(KEY(link));
      if (std::count(mine.first, mine.second, VALUE(link)) != std::count(theirs.first, theirs.second, VALUE(link))) return false;
    }
    return true;
  }

  iterator __to(const void* element) const { return iterator(element, __before); }
  iterator __at(Link* link) const { return iterator(link ? link + 1 : nullptr, __before); }
  // How many elements to make room for before a range is inserted.
  template <class It> static size_t __expected(const It& first, const It& last) {
    if constexpr (isMulti && __is_at_least<It, forward_iterator_tag>) return std::distance(first, last);
    else return 0;
  }
  // The link before the first node with this key, or null.
  Link* __search(const Key& key, size_t hash) const {
    if (!__size) return nullptr;
    size_t bucket = hash % __count;
    for (Link *before = __before[bucket], *link; before && (link = before->__next); before = link) {
      if (link->__hash == hash && __same(key, KEY(link))) return before;
      if (link->__hash % __count != bucket) break;
    }
    return nullptr;
  }
  Link* __find(const Key& key) const {
    Link* before = __search(key, __hasher(key));
    return before ? before->__next : nullptr;
  }
  template <class... Args> static Link* __make(Args&&... args) {
    Link* link;
    if constexpr (is_same<Key, T>::value) link = __allocate<__node<Link, T>>(1, "unordered_set");
    else link = __allocate<__node<Link, T>>(1, "unordered_map");
    __guard guard{link};
    ::new ((void*)(link + 1)) T((Args&&)args...);
    guard.__block = nullptr;
    return link;
  }
  T* __add(Link* link, size_t hash, Link* hint) {
    link->__hash = hash;
    if constexpr (isMulti && __is_slow<Hash>::value)
      if (__size <= 20) {
        while (hint && !__same(KEY(link), KEY(hint))) hint = hint->__next;
        if (!hint) hint = __find(KEY(link));
      }
    __make_room(1, isMulti);
    if constexpr (isMulti) __link(link, hint && __same(KEY(link), KEY(hint)) ? hint : __search(KEY(link), hash));
    else __link(link, nullptr);
    __size++;
    return (T*)(link + 1);
  }
  template <class... Args> T* __obtain(const Key& key, Args&&... args) {
    size_t hash = __hasher(key);
    Link* before = isMulti ? nullptr : __search(key, hash);
    return before ? (T*)(before->__next + 1) : __add(__make((Args&&)args...), hash, nullptr);
  }
  // Links a new node in, or discards it if its key is taken.
  T* __place(Link* link, Link* hint) {
    size_t hash = __hasher(KEY(link));
    Link* before = isMulti ? nullptr : __search(KEY(link), hash);
    if (!before) return __add(link, hash, hint);
    __discard(link, __DESTROYED);
    return (T*)(before->__next + 1);
  }
  template <class Given> __inserted __insert(Given&& value) {
    size_t size = __size;
    return __outcome(__obtain(*(const Key*)&value, (Given&&)value), size);
  }
  __inserted __outcome(T* element, size_t oldSize) {
    if constexpr (isMulti) return __to(element);
    else return __inserted(__to(element), __size != oldSize);
  }
  static void __discard(Link* link, int fate) {
    if constexpr (!__trait_trivially_destructible<T>()) VALUE(link).~T();
    __release(link, fate);
  }
  void __drop(int fate) {
    for (; __size; __size--) {
      Link* link = __head.__next;
      __head.__next = link->__next;
      __discard(link, fate);
    }
  }
  // This table must be empty.
  void __copy(const __hash_table& other) {
    if (__before || other.__before) __spread(other.__count, isMulti);
    __limit = other.__limit;
    __most_load = other.__most_load;
    for (Link *original = other.__head.__next, *last = &__head; original; original = original->__next, __size++) {
      Link* link = __make(*(const T*)(original + 1));
      *link = {nullptr, original->__hash};
      if (!__before[link->__hash % __count]) __before[link->__hash % __count] = last;
      last = last->__next = link;
    }
  }
};

#define INHERITS(Self, Element, Base, ...) \
  Base<__VA_ARGS__> { \
    typedef Base<__VA_ARGS__> __base; \
    using __base::__base; \
    Self& operator=(initializer_list<Element> items) { \
      this->clear(); \
      if (this->__count < this->__needed(items.size())) this->reserve(items.size()); \
      this->insert(items); \
      return *this; \
    }
#define ENTRY pair<const Key, Value>
#define HASHED class Hash = hash<Key>, class Same = equal_to<Key>

template <class Key, HASHED> struct unordered_set : INHERITS(unordered_set, Key, __hash_table, Key, Key, const Key, Hash, Same, false) };
template <class Key, HASHED> struct unordered_multiset : INHERITS(unordered_multiset, Key, __hash_table, Key, Key, const Key, Hash, Same, true) };
template <class Key, class Value, HASHED>
struct unordered_map : INHERITS(unordered_map, typename __base::value_type, __mapping, __hash_table<Key, ENTRY, ENTRY, Hash, Same, false>, Key, Value) };
template <class Key, class Value, HASHED>
struct unordered_multimap : INHERITS(unordered_multimap, typename __base::value_type, __hash_table, Key, ENTRY, ENTRY, Hash, Same, true) typedef Value mapped_type; };
