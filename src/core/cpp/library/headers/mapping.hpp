// What `map` adds to a tree, and `unordered_map` to a hash table.
// Declares: __mapping

// `Core::__obtain(key, args...)` finds a key, or else makes an element of `args`.
template <class Core, class Key, class Value> struct __mapping : Core {
  typedef Value mapped_type;
  typedef typename Core::iterator iterator;
  using Core::Core;

#define WITH_KEY(Given) \
  Value& operator[](Given key) { return this->__obtain(key, (__in_pieces*)nullptr, 0, (Given)key)->second; } \
  template <class... Args> pair<iterator, bool> try_emplace(Given key, Args&&... args) { \
    size_t size = this->__size; \
    return this->__outcome(this->__obtain(key, (__in_pieces*)nullptr, 0, (Given)key, (Args&&)args...), size); \
  }
  WITH_KEY(const Key&) WITH_KEY(Key&&)

  template <class Given> pair<iterator, bool> insert_or_assign(const Key& key, Given&& value) {
    pair<iterator, bool> result = try_emplace(key, (Given&&)value);
    if (!result.second) result.first->second = (Given&&)value;
    return result;
  }
  Value& at(const Key& key) {
    iterator found = this->find(key);
    if (found == this->end()) throw out_of_range(Core::__is_ordered ? "map::at" : "unordered_map::at");
    return found->second;
  }
  const Value& at(const Key& key) const { return ((__mapping*)this)->at(key); }
};
