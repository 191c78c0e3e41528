// `any`. What it holds lies in a block of its own.
// Declares: any any_cast make_any bad_any_cast

struct bad_any_cast : bad_cast {
  const char* what() const noexcept override { return "bad any_cast"; }
};

struct __any_box {
  virtual const type_info& __type() const = 0;
  virtual __any_box* __copy() const = 0;
  virtual void __end() = 0;
};
template <class T> struct __any_value : __any_box {
  T __value;
  template <class... Args> __any_value(int, Args&&... args) : __value((Args&&)args...) {}
  template <class... Args> static __any_value* __make(Args&&... args) {
    __guard guard{__allocate<__any_value>(1, "any")};
    __any_value* made = ::new (guard.__block) __any_value(0, (Args&&)args...);
    guard.__block = nullptr;
    return made;
  }
  const type_info& __type() const override { return typeid(T); }
  __any_box* __copy() const override { return __make(__value); }
  void __end() override { __value.~T(); }
};

template <class T> struct __is_in_place : false_type {};
template <class T> struct __is_in_place<in_place_type_t<T>> : true_type {};
template <class T> struct __is_in_place<in_place_type_t<T>*> : true_type {};

struct any {
  __any_box* __held = nullptr;

  any() noexcept {}
  any(const any& other) { if (other.__held) __held = other.__held->__copy(); }
  any(any&& other) noexcept { swap(other); }
  template <class T, class = enable_if_t<!is_same<decay_t<T>, any>::value && !__is_in_place<decay_t<T>>::value>> any(T&& value) { emplace<decay_t<T>>((T&&)value); }
  template <class T, class... Args> explicit any(in_place_type_t<T>, Args&&... args) { emplace<T>((Args&&)args...); }
  template <class T, class... Args> explicit any(in_place_type_t<T>*, Args&&... args) { emplace<T>((Args&&)args...); }
  template <class T, class U> explicit any(in_place_type_t<T>, initializer_list<U> items) { emplace<T>(items); }
  template <class T, class U> explicit any(in_place_type_t<T>*, initializer_list<U> items) { emplace<T>(items); }
  ~any() { reset(); }
  any& operator=(any other) { swap(other); return *this; }

  bool has_value() const { return __held != nullptr; }
  const type_info& type() const { return __held ? __held->__type() : typeid(void); }
  template <class T, class... Args> T& emplace(Args&&... args) {
    reset();
    __held = __any_value<T>::__make((Args&&)args...);
    return ((__any_value<T>*)__held)->__value;
  }
  void reset() {
    if (__held) __held->__end();
    __release(__held, __DESTROYED);
    __held = nullptr;
  }
  void swap(any& other) { std::swap(__held, other.__held); }
};

template <class T, class... Args> any make_any(Args&&... args) {
  any made;
  made.emplace<T>((Args&&)args...);
  return made;
}

template <class T> T* any_cast(any* from) {
  return from && from->type() == typeid(T) ? &((__any_value<remove_const_t<T>>*)from->__held)->__value : nullptr;
}
template <class T> const T* any_cast(const any* from) { return std::any_cast<T>((any*)from); }
template <class T> T any_cast(const any& from) {
  auto* value = std::any_cast<decay_t<T>>((any*)&from);
  if (!value) throw bad_any_cast();
  return (T)*value;
}
