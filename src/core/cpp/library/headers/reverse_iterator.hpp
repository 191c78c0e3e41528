// An iterator that runs backward. It holds the position just after its element.
// Declares: reverse_iterator make_reverse_iterator

#define COMPARES(op) template <class Other> bool operator op(const reverse_iterator<Other>& other) const { return other.current op current; }

template <class It> struct reverse_iterator {
  It current;

  typedef void __is_costly;
  typedef It iterator_type;
  typedef typename iterator_traits<It>::iterator_category iterator_category;
  typedef typename iterator_traits<It>::value_type value_type;
  typedef long difference_type;
  typedef typename iterator_traits<It>::pointer pointer;
  typedef typename iterator_traits<It>::reference reference;

  reverse_iterator() : current() {}
  explicit reverse_iterator(It at) : current(at) {}
  template <class Other> reverse_iterator(const reverse_iterator<Other>& other) : current(other.current) {}

  It base() const { return current; }
  reference operator*() const { It before = current; return *--before; }
  pointer operator->() const { return &**this; }
  reference operator[](long index) const { return *(current - (index + 1)); }
  reverse_iterator& operator++() { --current; return *this; }
  reverse_iterator& operator--() { ++current; return *this; }
  reverse_iterator operator++(int) { reverse_iterator old = *this; --current; return old; }
  reverse_iterator operator--(int) { reverse_iterator old = *this; ++current; return old; }
  reverse_iterator& operator+=(long count) { current -= count; return *this; }
  reverse_iterator& operator-=(long count) { current += count; return *this; }
  reverse_iterator operator+(long count) const { return reverse_iterator(current - count); }
  reverse_iterator operator-(long count) const { return reverse_iterator(current + count); }
  template <class Other> long operator-(const reverse_iterator<Other>& other) const { return other.current - current; }
  COMPARES(==) COMPARES(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
};

template <class It> reverse_iterator<It> make_reverse_iterator(It at) { return reverse_iterator<It>(at); }
