// What `extract` gives: a node of a map or a set that is in no container, and is destroyed unless it is inserted.
// Declares: __node_handle __node_insertion

template <class Key, class T, class Link> struct __node_handle {
  Link* __link;

  explicit __node_handle(Link* link = nullptr) : __link(link) {}
  __node_handle(__node_handle&& other) noexcept : __link(other.__take()) {}
  __node_handle& operator=(__node_handle other) { std::swap(__link, other.__link); return *this; }
  ~__node_handle() {
    if (__link) value().~T();
    __release(__link, __REMOVED);
  }
  bool empty() const { return !__link; }
  explicit operator bool() const { return __link != nullptr; }
  T& value() const {
    if (!__link) __is_empty("node handle");
    return *(T*)(__link + 1);
  }
  Key& key() const { return *(Key*)&value(); }
  auto& mapped() const { return value().second; }
  Link* __take() { return std::exchange(__link, nullptr); }
  // Where keys must differ and this one is taken, the node is handed back.
  template <bool isMulti, class C> auto __join(C& container) {
    typedef typename C::iterator iterator;
    iterator at = __link && !isMulti ? container.find(key()) : container.end();
    bool isNew = __link && at == container.end();
    if (isNew) at = iterator(container.__place(__take(), nullptr), 0);
    if constexpr (isMulti) return at;
    else return __node_insertion<iterator, __node_handle>{at, isNew, std::move(*this)};
  }
};

template <class Iterator, class Handle> struct __node_insertion {
  Iterator position;
  bool inserted;
  Handle node;
};
