// `stack`, `queue` and `priority_queue`. Each wraps a container, which a derived class knows as `c`.
// Declares: stack queue priority_queue

#define ADAPTS \
protected: \
  C c; \
public: \
  typedef C container_type; \
  typedef T value_type; \
  typedef size_t size_type; \
  typedef T& reference; \
  typedef const T& const_reference; \
  bool empty() const { return c.empty(); } \
  size_t size() const { return c.size(); }
#define NEEDS_ELEMENT(Self) if (c.empty()) __is_empty(#Self)
#define END(Self, name, end) \
  T& name() { NEEDS_ELEMENT(Self); return c.end(); } \
  const T& name() const { NEEDS_ELEMENT(Self); return c.end(); }
#define COMPARES(op, Self) bool operator op(const Self& other) const { return c op other.c; }
#define PUSHES_AT_BACK(Self) \
  Self() : c() {} \
  explicit Self(const C& items) : c(items) {} \
  explicit Self(C&& items) : c((C&&)items) {} \
  void push(const T& value) { c.push_back(value); } \
  void push(T&& value) { c.push_back((T&&)value); } \
  template <class... Args> T& emplace(Args&&... args) { return c.emplace_back((Args&&)args...); } \
  void swap(Self& other) { c.swap(other.c); } \
  COMPARES(==, Self) COMPARES(!=, Self) COMPARES(<, Self) COMPARES(>, Self) COMPARES(<=, Self) COMPARES(>=, Self)

template <class T, class C = deque<T>> class stack {
  ADAPTS
  PUSHES_AT_BACK(stack)
  END(stack, top, back)
  void pop() { NEEDS_ELEMENT(stack); c.pop_back(); }
};

template <class T, class C = deque<T>> class queue {
  ADAPTS
  PUSHES_AT_BACK(queue)
  END(queue, front, front) END(queue, back, back)
  void pop() { NEEDS_ELEMENT(queue); c.pop_front(); }
};

template <class T, class C = vector<T>, class Less = less<T>> class priority_queue {
  ADAPTS
  typedef Less value_compare;
  priority_queue() : c(), comp() {}
  explicit priority_queue(const Less& order) : c(), comp(order) {}
  priority_queue(const Less& order, C items) : c((C&&)items), comp(order) { __make_heap(__start(), c.size(), comp); }
  template <class It, class = __if_iterator<It>> priority_queue(It first, It last, const Less& order = Less()) : c(first, last), comp(order) {
    __make_heap(__start(), c.size(), comp);
  }

  const T& top() const { NEEDS_ELEMENT(priority_queue); return c.front(); }
  void push(const T& value) { c.push_back(value); __push_heap(__start(), c.size(), comp); }
  void push(T&& value) { c.push_back((T&&)value); __push_heap(__start(), c.size(), comp); }
  template <class... Args> void emplace(Args&&... args) { c.emplace_back((Args&&)args...); __push_heap(__start(), c.size(), comp); }
  void pop() {
    NEEDS_ELEMENT(priority_queue);
    __pop_heap(__start(), c.size(), comp);
    c.pop_back();
  }
  void swap(priority_queue& other) { c.swap(other.c); std::swap(comp, other.comp); }

protected:
  Less comp;
  auto __start() {
    if constexpr (is_same<C, vector<T>>::value) return c.__data;
    else return c.begin();
  }
};
