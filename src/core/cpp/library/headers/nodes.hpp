// What lists, trees and hash tables share. A node is some links and then an element, and an iterator points to the
// element. `natives/containers/nodes.ts` walks the links, and knows the kinds by these numbers.
// Declares: __node __node_iterator __LIST __CHAIN __TREE __BUCKETS

enum { __LIST, __CHAIN, __TREE, __BUCKETS };

template <class Links, class T> struct __node : Links { T value; };

template <class T, int kind> struct __node_iterator {
  T* __at;

  typedef conditional_t<kind == __LIST || kind == __TREE, bidirectional_iterator_tag, forward_iterator_tag> iterator_category;
  typedef remove_const_t<T> value_type;
  typedef long difference_type;
  typedef T* pointer;
  typedef T& reference;

  __node_iterator() : __at(nullptr) {}
  __node_iterator(const void* at, int) : __at((T*)at) {}
  operator __node_iterator<const T, kind>() const { return __node_iterator<const T, kind>(__at, 0); }

  T& operator*() const { __follow_node(__at, kind); return *__at; }
  T* operator->() const { __follow_node(__at, kind); return __at; }
  __node_iterator& operator++() { __at = (T*)__next_node(__at, kind); return *this; }
  __node_iterator& operator--() {
    static_assert(kind == __LIST || kind == __TREE, "This container's iterators only go forward.");
    __at = (T*)__previous_node(__at, kind);
    return *this;
  }
  __node_iterator operator++(int) { T* old = __at; ++*this; return __node_iterator(old, 0); }
  __node_iterator operator--(int) { T* old = __at; --*this; return __node_iterator(old, 0); }
  template <class U> bool operator==(const __node_iterator<U, kind>& other) const { return __at == other.__at; }
  template <class U> bool operator!=(const __node_iterator<U, kind>& other) const { return __at != other.__at; }
};
