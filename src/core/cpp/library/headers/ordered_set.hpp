// The order-statistics tree of g++'s `pb_ds`, which contest programs use as a set that knows its elements' ranks.
// Here it is a `set` or a `map` that counts along its elements.
// Declares: __gnu_pbds

namespace __gnu_pbds {
struct null_type {};
struct rb_tree_tag {};
struct splay_tree_tag {};
template <class A, class B, class C, class D> struct tree_order_statistics_node_update {};
template <class A, class B, class C, class D> struct null_node_update {};

#define BASE conditional_t<is_same<Value, null_type>::value, set<Key, Less>, map<Key, Value, Less>>

template <class Key, class Value, class Less = less<Key>, class Tag = rb_tree_tag, template <class, class, class, class> class Update = null_node_update>
struct tree : BASE {
  typedef BASE __base;
  using __base::__base;
  typedef typename __base::iterator point_iterator;

  point_iterator find_by_order(size_t rank) { return rank < this->size() ? std::next(this->begin(), rank) : this->end(); }
  // With `less_equal` as the order, equal keys are all kept, and still do not count.
  size_t order_of_key(const Key& key) const {
    size_t rank = 0;
    for (auto& element : *this) {
      const Key& other = *(const Key*)&element;
      if (this->__order(key, other) || !this->__order(other, key)) break;
      rank++;
    }
    return rank;
  }
};
}
