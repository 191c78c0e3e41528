// What the containers share: their type names, the lesser forms of `begin` and `end`, and comparison.
// Declares: __container __reversible __guard __destroy __DESTROYED __MOVED __REMOVED

// Why a block is released, which a finding about a pointer into it will tell. `Fate` in `memory/log/invalidations.ts`.
enum { __DESTROYED, __MOVED, __REMOVED };

// Releases a new block if a constructor throws before the block has an owner.
struct __guard {
  void* __block;
  ~__guard() { if (__block) __release(__block, __DESTROYED); }
};

template <class T> void __destroy(T* first, T* last) {
  if constexpr (!__trait_trivially_destructible<T>()) for (; first != last; ++first) first->~T();
}

// `C` is the container that derives from this.
template <class C, class T, class Iterator, class ConstIterator> struct __container {
  typedef T value_type;
  typedef T& reference;
  typedef const T& const_reference;
  typedef T* pointer;
  typedef const T* const_pointer;
  typedef size_t size_type;
  typedef long difference_type;
  typedef Iterator iterator;
  typedef ConstIterator const_iterator;

  ConstIterator cbegin() const { return ((const C*)this)->begin(); }
  ConstIterator cend() const { return ((const C*)this)->end(); }
};

template <class C, class T, class Iterator, class ConstIterator> struct __reversible : __container<C, T, Iterator, ConstIterator> {
  typedef std::reverse_iterator<Iterator> reverse_iterator;
  typedef std::reverse_iterator<ConstIterator> const_reverse_iterator;

  reverse_iterator rbegin() { return reverse_iterator(((C*)this)->end()); }
  reverse_iterator rend() { return reverse_iterator(((C*)this)->begin()); }
  const_reverse_iterator rbegin() const { return const_reverse_iterator(this->cend()); }
  const_reverse_iterator rend() const { return const_reverse_iterator(this->cbegin()); }
  const_reverse_iterator crbegin() const { return rbegin(); }
  const_reverse_iterator crend() const { return rend(); }
};

#define COMPARES(op, result) \
  template <class C, class T, class I, class J> bool operator op(const __container<C, T, I, J>& x, const __container<C, T, I, J>& y) { return result; }
COMPARES(==, std::equal(x.cbegin(), x.cend(), y.cbegin(), y.cend()))
COMPARES(<, std::lexicographical_compare(x.cbegin(), x.cend(), y.cbegin(), y.cend()))
COMPARES(!=, !((const C&)x == (const C&)y)) COMPARES(>, y < x) COMPARES(<=, !(y < x)) COMPARES(>=, !(x < y))
