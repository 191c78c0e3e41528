// `list` and `forward_list`. A list is a ring of nodes through the links in the list itself, which stand for `end()`.
// Declares: list forward_list

struct __chain_link { __chain_link* __next; };

struct __list_link {
  __list_link *__next, *__previous;

  // Moves the nodes from `first` up to but without `last` in front of this one.
  void __take(__list_link* first, __list_link* last) {
    if (first == last || this == last || this == first) return;
    __list_link* final = last->__previous;
    first->__previous->__next = last;
    last->__previous = first->__previous;
    first->__previous = __previous;
    __previous->__next = first;
    final->__next = this;
    __previous = final;
  }
};

#define RANGE template <class It, class = __if_iterator<It>>
#define BOTH(signature, body) T& signature { body; } const T& signature const { body; }
#define VALUE(link) (*(T*)((link) + 1))

// Sorts `count` nodes that are linked forward by merging, and moves `rest` past them. The result ends in null.
template <class T, class Link, class Less> Link* __sort_nodes(Link*& rest, size_t count, Less& less) {
  Link* head = rest;
  if (count == 1) {
    rest = head->__next;
    head->__next = nullptr;
    return head;
  }
  Link* left = __sort_nodes<T>(rest, count / 2, less);
  Link* right = __sort_nodes<T>(rest, count - count / 2, less);
  Link* tail = nullptr;
  while (left && right) {
    Link* least = less(VALUE(right), VALUE(left)) ? right : left;
    if (least == right) right = right->__next;
    else left = left->__next;
    if (tail) tail->__next = least;
    else head = least;
    tail = least;
  }
  tail->__next = left ? left : right;
  return head;
}

// What is the same in both lists, given the members that each has of its own.
#define SHARED(Self) \
  explicit Self(size_t count) : Self() { resize(count); } \
  Self(size_t count, const T& value) : Self() { resize(count, value); } \
  Self(initializer_list<T> items) : Self(items.begin(), items.end()) {} \
  Self(const Self& other) : Self(other.begin(), other.end()) {} \
  Self(Self&& other) noexcept : Self() { swap(other); } \
  Self& operator=(const Self& other) { if (this != &other) assign(other.begin(), other.end()); return *this; } \
  Self& operator=(Self&& other) noexcept { clear(); swap(other); return *this; } \
  Self& operator=(initializer_list<T> items) { assign(items); return *this; } \
  void assign(initializer_list<T> items) { assign(items.begin(), items.end()); } \
  void assign(size_t count, const T& value) { *this = Self(count, value); } \
  void push_front(const T& value) { emplace_front(value); } \
  void push_front(T&& value) { emplace_front((T&&)value); } \
  void remove(const T& value) { remove_if(__equals<T>{value}); } \
  void unique() { unique(__equal()); } \
  void sort() { sort(__less()); } \
  void merge(Self& other) { merge(other, __less()); } \
  void merge(Self&& other) { merge(other, __less()); } \
  template <class Less> void merge(Self&& other, Less less) { merge(other, less); } \
  template <class... Args> static Link* __make(Args&&... args) { \
    Link* link = __allocate<__node<Link, T>>(1, #Self); \
    __guard guard{link}; \
    ::new ((void*)(link + 1)) T((Args&&)args...); \
    guard.__block = nullptr; \
    return link; \
  } \
  static void __discard(Link* link, int fate) { \
    if constexpr (!__trait_trivially_destructible<T>()) VALUE(link).~T(); \
    __release(link, fate); \
  }
#define Link __list_link

template <class T> struct list : __reversible<list<T>, T, __node_iterator<T, __LIST>, __node_iterator<const T, __LIST>> {
  Link __end;
  size_t __size;

  typedef __node_iterator<T, __LIST> iterator;
  typedef __node_iterator<const T, __LIST> const_iterator;

  list() noexcept : __size(0) { __end.__next = __end.__previous = &__end; }
  RANGE list(It first, It last) : list() { for (; first != last; ++first) emplace_back(*first); }
  ~list() { while (__size) __erase(__end.__next, __DESTROYED); }
  SHARED(list)
  RANGE void assign(It first, It last) {
    iterator at = begin();
    for (; first != last && at != end(); ++first, ++at) *at = *first;
    if (first == last) erase(at, end());
    else insert(end(), first, last);
  }

  size_t size() const { return __size; }
  size_t max_size() const { return 9223372036854775807UL / sizeof(__node<Link, T>); }
  bool empty() const { return __size == 0; }
  iterator begin() { return iterator(__end.__next + 1, 0); }
  iterator end() { return iterator(&__end + 1, 0); }
  const_iterator begin() const { return const_iterator(__end.__next + 1, 0); }
  const_iterator end() const { return const_iterator(&__end + 1, 0); }
  BOTH(front(), if (!__size) __is_empty("list"); return VALUE(__end.__next))
  BOTH(back(), if (!__size) __is_empty("list"); return VALUE(__end.__previous))

  template <class... Args> T& emplace_front(Args&&... args) { return *__add(__end.__next, __make((Args&&)args...)); }
  template <class... Args> T& emplace_back(Args&&... args) { return *__add(&__end, __make((Args&&)args...)); }
  template <class... Args> iterator emplace(const_iterator at, Args&&... args) {
    Link* next = __link_of(at);
    return iterator(__add(next, __make((Args&&)args...)), 0);
  }
  void push_back(const T& value) { emplace_back(value); }
  void push_back(T&& value) { emplace_back((T&&)value); }
  void pop_front() { if (!__size) __is_empty("list"); __erase(__end.__next, __REMOVED); }
  void pop_back() { if (!__size) __is_empty("list"); __erase(__end.__previous, __REMOVED); }
  iterator insert(const_iterator at, const T& value) { return emplace(at, value); }
  iterator insert(const_iterator at, T&& value) { return emplace(at, (T&&)value); }
  iterator insert(const_iterator at, size_t count, const T& value) { return __insert(at, list(count, value)); }
  iterator insert(const_iterator at, initializer_list<T> items) { return __insert(at, list(items)); }
  RANGE iterator insert(const_iterator at, It first, It last) { return __insert(at, list(first, last)); }
  iterator erase(const_iterator at) {
    __erasable(at.__at, __LIST);
    return iterator(__erase(__link_of(at), __REMOVED) + 1, 0);
  }
  iterator erase(const_iterator first, const_iterator last) {
    while (first != last) first = erase(first);
    return iterator(last.__at, 0);
  }
  void clear() { while (__size) pop_front(); }
  void resize(size_t count) {
    while (__size > count) pop_back();
    while (__size < count) emplace_back();
  }
  void resize(size_t count, const T& value) {
    while (__size > count) pop_back();
    while (__size < count) emplace_back(value);
  }
  void swap(list& other) noexcept {
    if (this == &other) return;
    Link* mine = __end.__next;
    mine->__take(other.__end.__next, &other.__end);
    other.__end.__take(mine, &__end);
    __swap_bytes(&__size, &other.__size, sizeof __size);
  }

#define SPLICES(Other) \
  void splice(const_iterator at, Other other) { __splice(at, other, other.__end.__next, &other.__end, other.__size); } \
  void splice(const_iterator at, Other other, const_iterator one) { \
    __erasable(one.__at, __LIST); \
    __splice(at, other, __link_of(one), __link_of(one)->__next, 1); \
  } \
  void splice(const_iterator at, Other other, const_iterator first, const_iterator last) { \
    __splice(at, other, __link_of(first), __link_of(last), std::distance(first, last)); \
  }
  SPLICES(list&) SPLICES(list&&)

  // The removed nodes last until the end, since the test may refer to one of them.
  template <class Test> void remove_if(Test test) {
    list removed;
    for (Link *link = __end.__next, *next; link != &__end; link = next) {
      next = link->__next;
      if (test(VALUE(link))) removed.__splice(removed.cend(), *this, link, next, 1);
    }
    removed.clear();
  }
  template <class Same> void unique(Same same) {
    for (Link* link = __end.__next; link->__next != &__end;)
      if (same(VALUE(link), VALUE(link->__next))) __erase(link->__next, __REMOVED);
      else link = link->__next;
  }
  template <class Less> void merge(list& other, Less less) {
    if (this == &other) return;
    for (Link* link = __end.__next; other.__size;) {
      Link* first = other.__end.__next;
      if (link == &__end || less(VALUE(first), VALUE(link))) __splice(const_iterator(link + 1, 0), other, first, first->__next, 1);
      else link = link->__next;
    }
  }
  template <class Less> void sort(Less less) {
    if (__size < 2) return;
    Link *rest = __end.__next, *last = &__end;
    for (last->__next = __sort_nodes<T>(rest, __size, less); last->__next; last = last->__next) last->__next->__previous = last;
    last->__next = &__end;
    __end.__previous = last;
  }
  void reverse() {
    Link* link = &__end;
    do {
      Link* next = link->__next;
      link->__next = link->__previous;
      link = link->__previous = next;
    } while (link != &__end);
  }

  static Link* __link_of(const const_iterator& at) { return (Link*)__links_of(at.__at, __LIST); }
  T* __add(Link* next, Link* link) {
    link->__next = next;
    link->__previous = next->__previous;
    next->__previous->__next = link;
    next->__previous = link;
    __size++;
    return (T*)(link + 1);
  }
  Link* __erase(Link* link, int fate) {
    Link* next = link->__next;
    link->__previous->__next = next;
    next->__previous = link->__previous;
    __size--;
    __discard(link, fate);
    return next;
  }
  void __splice(const const_iterator& at, list& other, Link* first, Link* last, size_t count) {
    __link_of(at)->__take(first, last);
    other.__size -= count;
    __size += count;
  }
  iterator __insert(const const_iterator& at, list&& items) {
    iterator first(items.__size ? items.begin().__at : at.__at, 0);
    splice(at, items);
    return first;
  }
};

#undef Link
#define Link __chain_link
#define AT(Iterator, link) Iterator(link ? link + 1 : nullptr, 0)

template <class T> struct forward_list : __container<forward_list<T>, T, __node_iterator<T, __CHAIN>, __node_iterator<const T, __CHAIN>> {
  Link __head;

  typedef __node_iterator<T, __CHAIN> iterator;
  typedef __node_iterator<const T, __CHAIN> const_iterator;

  forward_list() noexcept { __head.__next = nullptr; }
  RANGE forward_list(It first, It last) : forward_list() { insert_after(before_begin(), first, last); }
  ~forward_list() { while (__head.__next) __erase_after(&__head, __DESTROYED); }
  SHARED(forward_list)
  RANGE void assign(It first, It last) { *this = forward_list(first, last); }

  bool empty() const { return !__head.__next; }
  iterator before_begin() { return iterator(&__head + 1, 0); }
  const_iterator before_begin() const { return const_iterator(&__head + 1, 0); }
  const_iterator cbefore_begin() const { return before_begin(); }
  iterator begin() { return AT(iterator, __head.__next); }
  iterator end() { return iterator(); }
  const_iterator begin() const { return AT(const_iterator, __head.__next); }
  const_iterator end() const { return const_iterator(); }
  BOTH(front(), if (empty()) __is_empty("forward_list"); return VALUE(__head.__next))

  template <class... Args> T& emplace_front(Args&&... args) { return VALUE(__add(&__head, __make((Args&&)args...))); }
  void pop_front() { if (empty()) __is_empty("forward_list"); __erase_after(&__head, __REMOVED); }
  template <class... Args> iterator emplace_after(const_iterator at, Args&&... args) {
    Link* before = __link_of(at);
    return iterator(__add(before, __make((Args&&)args...)) + 1, 0);
  }
  iterator insert_after(const_iterator at, const T& value) { return emplace_after(at, value); }
  iterator insert_after(const_iterator at, T&& value) { return emplace_after(at, (T&&)value); }
  iterator insert_after(const_iterator at, initializer_list<T> items) { return insert_after(at, items.begin(), items.end()); }
  iterator insert_after(const_iterator at, size_t count, const T& value) {
    while (count--) at = emplace_after(at, value);
    return iterator(at.__at, 0);
  }
  RANGE iterator insert_after(const_iterator at, It first, It last) {
    for (; first != last; ++first) at = emplace_after(at, *first);
    return iterator(at.__at, 0);
  }
  iterator erase_after(const_iterator at) {
    Link* before = __link_of(at);
    __erasable(__next_node(at.__at, __CHAIN), __CHAIN);
    __erase_after(before, __REMOVED);
    return AT(iterator, before->__next);
  }
  iterator erase_after(const_iterator before, const_iterator last) {
    while (std::next(before) != last) erase_after(before);
    return iterator(last.__at, 0);
  }
  void clear() { while (__head.__next) pop_front(); }
  void resize(size_t count) { for (Link* last = __shorten(count); count; count--) last = __add(last, __make()); }
  void resize(size_t count, const T& value) { for (Link* last = __shorten(count); count; count--) last = __add(last, __make(value)); }
  void swap(forward_list& other) noexcept { __swap_bytes(&__head, &other.__head, sizeof __head); }

#define SPLICES_AFTER(Other) \
  void splice_after(const_iterator at, Other other) { splice_after(at, other, other.before_begin(), other.end()); } \
  void splice_after(const_iterator at, Other, const_iterator before) { \
    if (at != before && at != std::next(before)) __add(__link_of(at), __unlink_after(__link_of(before))); \
  } \
  void splice_after(const_iterator at, Other, const_iterator before, const_iterator last) { \
    for (Link* tail = __link_of(at); std::next(before) != last;) tail = __add(tail, __unlink_after(__link_of(before))); \
  }
  SPLICES_AFTER(forward_list&) SPLICES_AFTER(forward_list&&)

  template <class Test> void remove_if(Test test) {
    forward_list removed;
    for (Link *link = &__head, *tail = &removed.__head; link->__next;)
      if (test(VALUE(link->__next))) tail = __add(tail, __unlink_after(link));
      else link = link->__next;
    removed.clear();
  }
  template <class Same> void unique(Same same) {
    for (Link* link = __head.__next; link && link->__next;)
      if (same(VALUE(link), VALUE(link->__next))) __erase_after(link, __REMOVED);
      else link = link->__next;
  }
  template <class Less> void merge(forward_list& other, Less less) {
    for (Link* link = &__head; this != &other && !other.empty(); link = link->__next)
      if (!link->__next || less(other.front(), VALUE(link->__next))) __add(link, __unlink_after(&other.__head));
  }
  template <class Less> void sort(Less less) {
    Link* rest = __head.__next;
    if (rest) __head.__next = __sort_nodes<T>(rest, std::distance(begin(), end()), less);
  }
  void reverse() { for (Link* first = __head.__next; first && first->__next;) __add(&__head, __unlink_after(first)); }

  static Link* __link_of(const const_iterator& at) { return (Link*)__links_of(at.__at, __CHAIN); }
  static Link* __add(Link* before, Link* link) {
    link->__next = before->__next;
    return before->__next = link;
  }
  static Link* __unlink_after(Link* before) {
    Link* link = before->__next;
    before->__next = link->__next;
    return link;
  }
  static void __erase_after(Link* before, int fate) { __discard(__unlink_after(before), fate); }
  // Keeps at most `count` nodes, and takes their number off `count`. The result is the last link.
  Link* __shorten(size_t& count) {
    Link* last = &__head;
    for (; count && last->__next; count--) last = last->__next;
    while (last->__next) __erase_after(last, __REMOVED);
    return last;
  }
};
