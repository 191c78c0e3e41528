// `shared_ptr` and `weak_ptr`. Each is a pointer to the object and one to its counts, which have a block of their own.
// Declares: shared_ptr weak_ptr make_shared enable_shared_from_this bad_weak_ptr
// Declares: static_pointer_cast dynamic_pointer_cast const_pointer_cast

struct bad_weak_ptr : exception {
  const char* what() const noexcept override { return "bad_weak_ptr"; }
};

// `trace/replay/containers.ts` reads `__owners`, and `trace/findings/sharedCycle.ts` reads `__object` too. All the owners together
// count as one watcher.
struct __counts {
  int __owners, __watchers;
  void* __object;
  void (*__delete)(__counts*);

  void __leave() {
    if (--__owners) return;
    __delete(this);
    __unwatch();
  }
  void __unwatch() { if (!--__watchers) __release(this, __DESTROYED); }
};
template <class Deleter> struct __counts_with : __counts { Deleter __deleter; };

template <class T, bool isArray> void __delete_owned(__counts* counts) {
  if constexpr (isArray) delete[] (T*)counts->__object;
  else delete (T*)counts->__object;
}
template <class T, class Deleter> void __delete_by(__counts* counts) {
  Deleter& deleter = ((__counts_with<Deleter>*)counts)->__deleter;
  deleter((T*)counts->__object);
  deleter.~Deleter();
}

template <class T> struct weak_ptr;
template <class T> struct enable_shared_from_this;

inline void __introduce(const void*, __counts*) {}
template <class T> void __introduce(const enable_shared_from_this<T>* object, __counts* counts) {
  if (object && object->__self.expired()) object->__self.__set((T*)object, counts);
}

#define FROM_DERIVED template <class U, class = typename enable_if<__trait_convertible<U*, T*>()>::type>

template <class T> struct shared_ptr : __smart<remove_extent_t<T>> {
  __counts* __shared;

  typedef remove_extent_t<T>* __raw_pointer;
  typedef weak_ptr<T> weak_type;

  shared_ptr() noexcept { __join(nullptr, nullptr); }
  shared_ptr(nullptr_t) noexcept { __join(nullptr, nullptr); }
  template <class U> explicit shared_ptr(U* object) {
    __own(object, __allocate<__counts>(1, "shared_ptr"), __delete_owned<U, !is_same<T*, __raw_pointer>::value>);
  }
  template <class U, class Deleter> shared_ptr(U* object, Deleter deleter) {
    __counts_with<Deleter>* counts = __allocate<__counts_with<Deleter>>(1, "shared_ptr");
    ::new ((void*)&counts->__deleter) Deleter((Deleter&&)deleter);
    __own(object, counts, __delete_by<U, Deleter>);
  }
  template <class U> shared_ptr(const shared_ptr<U>& owner, __raw_pointer part) { __join(part, owner.__shared); }
  shared_ptr(const shared_ptr& other) noexcept { __join(other.__pointer, other.__shared); }
  shared_ptr(shared_ptr&& other) noexcept { __take(other); }
  FROM_DERIVED shared_ptr(const shared_ptr<U>& other) noexcept { __join(other.__pointer, other.__shared); }
  FROM_DERIVED shared_ptr(shared_ptr<U>&& other) noexcept { __take(other); }
  FROM_DERIVED explicit shared_ptr(const weak_ptr<U>& other) {
    if (other.expired()) throw bad_weak_ptr();
    __join(other.__pointer, other.__shared);
  }
  template <class U, class Deleter, class = typename enable_if<__trait_convertible<U*, T*>()>::type> shared_ptr(unique_ptr<U, Deleter>&& other) : shared_ptr() {
    if (other) *this = shared_ptr(other.release(), other.get_deleter());
  }
  ~shared_ptr() { reset(); }
  shared_ptr& operator=(const shared_ptr& other) noexcept {
    __counts* old = __shared;
    __join(other.__pointer, other.__shared);
    if (old) old->__leave();
    return *this;
  }
  shared_ptr& operator=(shared_ptr&& other) noexcept {
    if (this == &other) return *this;
    __counts* old = __shared;
    __take(other);
    if (old) old->__leave();
    return *this;
  }

  long use_count() const { return __shared ? __shared->__owners : 0; }
  bool unique() const { return use_count() == 1; }
  void reset() {
    __counts* old = __shared;
    __join(nullptr, nullptr);
    if (old) old->__leave();
  }
  template <class U, class... Deleter> void reset(U* object, Deleter... deleter) { *this = shared_ptr(object, deleter...); }
  void swap(shared_ptr& other) { __swap_bytes(this, &other, sizeof(shared_ptr)); }

  // The object's pointer is written last, so that a leak is told by the object and not by its counts.
  void __join(__raw_pointer object, __counts* counts) {
    if (counts) counts->__owners++;
    __shared = counts;
    this->__pointer = object;
  }
  template <class U> void __take(shared_ptr<U>& other) {
    __shared = other.__shared;
    other.__shared = nullptr;
    this->__pointer = other.__give_up();
  }
  template <class U> void __own(U* object, __counts* counts, void (*deleter)(__counts*)) {
    *counts = {0, 1, (void*)object, deleter};
    __join(object, counts);
    __introduce(object, counts);
  }
};

template <class T> struct weak_ptr {
  remove_extent_t<T>* __pointer = nullptr;
  __counts* __shared = nullptr;

  weak_ptr() noexcept {}
  weak_ptr(const weak_ptr& other) noexcept { __set(other.__pointer, other.__shared); }
  weak_ptr(weak_ptr&& other) noexcept { swap(other); }
  FROM_DERIVED weak_ptr(const shared_ptr<U>& owner) noexcept { __set(owner.__pointer, owner.__shared); }
  FROM_DERIVED weak_ptr(const weak_ptr<U>& other) noexcept { __set(other.lock().get(), other.__shared); }
  ~weak_ptr() { reset(); }
  weak_ptr& operator=(const weak_ptr& other) noexcept { __set(other.__pointer, other.__shared); return *this; }

  long use_count() const { return __shared ? __shared->__owners : 0; }
  bool expired() const { return use_count() == 0; }
  shared_ptr<T> lock() const { return expired() ? shared_ptr<T>() : shared_ptr<T>(*this); }
  void reset() { __set(nullptr, nullptr); }
  void swap(weak_ptr& other) { __swap_bytes(this, &other, sizeof(weak_ptr)); }
  void __set(remove_extent_t<T>* object, __counts* counts) {
    __counts* old = __shared;
    if (counts) counts->__watchers++;
    __shared = counts;
    __pointer = object;
    if (old) old->__unwatch();
  }
};

template <class T> struct enable_shared_from_this {
  mutable weak_ptr<T> __self;

  enable_shared_from_this() {}
  enable_shared_from_this(const enable_shared_from_this&) {}
  enable_shared_from_this& operator=(const enable_shared_from_this&) { return *this; }
  shared_ptr<T> shared_from_this() { return shared_ptr<T>(__self); }
  shared_ptr<const T> shared_from_this() const { return shared_ptr<const T>(__self); }
  weak_ptr<T> weak_from_this() const { return __self; }
};

template <class T, class... Args> shared_ptr<T> make_shared(Args&&... args) { return shared_ptr<T>(new T((Args&&)args...)); }

#define CASTS(kind) \
  template <class T, class U> shared_ptr<T> kind##_pointer_cast(const shared_ptr<U>& owner) { \
    T* object = kind##_cast<T*>(owner.get()); \
    return object ? shared_ptr<T>(owner, object) : shared_ptr<T>(); \
  }
CASTS(static) CASTS(dynamic) CASTS(const)

template <class T> struct hash<shared_ptr<T>> {
  size_t operator()(const shared_ptr<T>& owner) const { return (size_t)owner.get(); }
};
