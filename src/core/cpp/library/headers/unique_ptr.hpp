// `unique_ptr`, and what it shares with `shared_ptr`.
// Declares: unique_ptr make_unique default_delete __smart

template <class T> struct default_delete {
  default_delete() {}
  template <class U> default_delete(const default_delete<U>&) {}
  void operator()(T* object) const { delete object; }
};
template <class T> struct default_delete<T[]> {
  void operator()(T* objects) const { delete[] objects; }
};

// The pointer that both kinds start with. It is told when it is moved from, so that following it can say so.
template <class T> struct __smart {
  T* __pointer;

  typedef T element_type;
  T* get() const { return __pointer; }
  explicit operator bool() const { return __pointer != nullptr; }
  T* operator->() const { if (!__pointer) __follows_empty(this); return __pointer; }
  add_lvalue_reference_t<T> operator*() const { if (!__pointer) __follows_empty(this); return *__pointer; }
  add_lvalue_reference_t<T> operator[](long index) const { if (!__pointer) __follows_empty(this); return __pointer[index]; }
  T* __give_up() {
    T* pointer = __pointer;
    __pointer = nullptr;
    if (pointer) __moved_from(this);
    return pointer;
  }
};

#define COMPARES(op) \
  template <class T, class U> bool operator op(const __smart<T>& x, const __smart<U>& y) { return x.__pointer op y.__pointer; }
#define TESTS(op) \
  COMPARES(op) \
  template <class T> bool operator op(const __smart<T>& x, nullptr_t) { return x.__pointer op nullptr; } \
  template <class T> bool operator op(nullptr_t, const __smart<T>& x) { return x.__pointer op nullptr; }
TESTS(==) TESTS(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
template <class Stream, class T, class = typename Stream::fmtflags> ostream& operator<<(Stream& stream, const __smart<T>& x) { return stream << x.__pointer; }

// The usual deleter takes no room.
template <class Deleter> struct __deleting {
  Deleter __deleter;
  __deleting() : __deleter() {}
  __deleting(const Deleter& deleter) : __deleter(deleter) {}
  Deleter& get_deleter() { return __deleter; }
  void __take_deleter(__deleting& other) { __deleter = other.__deleter; }
};
template <class T> struct __deleting<default_delete<T>> {
  __deleting() {}
  template <class Other> __deleting(const Other&) {}
  default_delete<T> get_deleter() const { return {}; }
  template <class Other> void __take_deleter(Other&) {}
};

#define FROM_DERIVED template <class U, class E, class = typename enable_if<__trait_convertible<U*, T*>()>::type>

template <class T, class Deleter = default_delete<T>> struct unique_ptr : __smart<remove_extent_t<T>>, __deleting<Deleter> {
  typedef remove_extent_t<T>* pointer;
  typedef Deleter deleter_type;

  unique_ptr() noexcept { this->__pointer = nullptr; }
  unique_ptr(nullptr_t) noexcept { this->__pointer = nullptr; }
  template <class U, class = typename enable_if<__trait_convertible<U*, pointer>()>::type> explicit unique_ptr(U* object) { this->__pointer = object; }
  unique_ptr(pointer object, const Deleter& deleter) : __deleting<Deleter>(deleter) { this->__pointer = object; }
  unique_ptr(const unique_ptr&) = delete;
  unique_ptr(unique_ptr&& other) noexcept : __deleting<Deleter>(other) { this->__pointer = other.__give_up(); }
  FROM_DERIVED unique_ptr(unique_ptr<U, E>&& other) noexcept : __deleting<Deleter>(other.get_deleter()) { this->__pointer = other.__give_up(); }
  ~unique_ptr() { if (this->__pointer) __delete(this->__pointer); }
  unique_ptr& operator=(const unique_ptr&) = delete;
  // The deleter is taken first, since `other` may lie inside the object that is deleted.
  unique_ptr& operator=(unique_ptr&& other) noexcept {
    this->__take_deleter(other);
    reset(other.__give_up());
    return *this;
  }
  FROM_DERIVED unique_ptr& operator=(unique_ptr<U, E>&& other) noexcept { reset(other.__give_up()); return *this; }
  unique_ptr& operator=(nullptr_t) noexcept { reset(); return *this; }

  pointer release() { return this->__give_up(); }
  void reset(pointer object = nullptr) {
    pointer old = this->__pointer;
    this->__pointer = object;
    if (old) __delete(old);
  }
  void swap(unique_ptr& other) { std::swap(*this, other); }
  void __delete(pointer object) {
    if constexpr (!is_same<Deleter, default_delete<T>>::value) this->__deleter(object);
    else if constexpr (is_same<T*, pointer>::value) delete object;
    else delete[] object;
  }
};

template <class T, class... Args> unique_ptr<T> make_unique(Args&&... args) {
  if constexpr (is_same<T, remove_extent_t<T>>::value) return unique_ptr<T>(new T((Args&&)args...));
  else return unique_ptr<T>(new remove_extent_t<T>[(args + ...)]());
}

template <class T, class Deleter> struct hash<unique_ptr<T, Deleter>> {
  size_t operator()(const unique_ptr<T, Deleter>& owner) const { return (size_t)owner.get(); }
};
