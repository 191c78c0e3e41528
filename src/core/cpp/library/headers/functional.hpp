// `function`, and the wrappers of references and members.
// Declares: function bad_function_call invoke invoke_result invoke_result_t reference_wrapper ref cref mem_fn not_fn
// Declares: result_of result_of_t

template <class T> struct reference_wrapper {
  T* __target;
  typedef T type;
  reference_wrapper(T& target) : __target(&target) {}
  operator T&() const { return *__target; }
  T& get() const { return *__target; }
  template <class... Args> decltype(auto) operator()(Args&&... args) const { return (*__target)((Args&&)args...); }
};
template <class T> struct __unwrapped<reference_wrapper<T>> { typedef T& type; };
template <class T> reference_wrapper<T> ref(T& target) { return target; }
template <class T> reference_wrapper<const T> cref(const T& target) { return target; }

// The object that a member of `C` is taken from.
template <class C, class Given> auto& __object_of(Given& given) {
  if constexpr (__trait_base_of<C, remove_const_t<Given>>()) return given;
  else return *given;
}
template <class C, class T> T& __object_of(reference_wrapper<T>& given) { return given.get(); }

template <class F, class... Args> auto invoke(F&& f, Args&&... args) -> decltype(f((Args&&)args...)) { return f((Args&&)args...); }
template <class Member, class C, class Given, class... Args> decltype(auto) invoke(Member C::*member, Given&& given, Args&&... args) {
  if constexpr (is_function<Member>::value) return (__object_of<C>(given).*member)((Args&&)args...);
  else return (__object_of<C>(given).*member);
}
template <class F, class... Args> using invoke_result_t = decltype(std::invoke(declval<F>(), declval<Args>()...));
template <class F, class... Args> struct invoke_result { typedef invoke_result_t<F, Args...> type; };

template <class Call> struct result_of;
template <class F, class... Args> struct result_of<F(Args...)> : invoke_result<F, Args...> {};
template <class Call> using result_of_t = typename result_of<Call>::type;

template <class Member> auto mem_fn(Member member) {
  return [member](auto&&... args) -> decltype(auto) { return std::invoke(member, (decltype(args)&&)args...); };
}
template <class F> auto not_fn(F f) {
  return [f](auto&&... args) { return !std::invoke(f, (decltype(args)&&)args...); };
}

struct bad_function_call : exception {
  const char* what() const noexcept override { return "bad_function_call"; }
};

// What a `function` holds lies in a block of its own, behind these virtual functions.
template <class R, class... Args> struct __callable {
  virtual R __call(Args&&... args) = 0;
  virtual __callable* __copy() const = 0;
  virtual void __end() = 0;
};
template <class F, class R, class... Args> struct __holder : __callable<R, Args...> {
  F __f;
  template <class Given> __holder(int, Given&& f) : __f((Given&&)f) {}
  template <class Given> static __callable<R, Args...>* __make(Given&& f) { return ::new ((void*)__allocate<__holder>(1, "function")) __holder(0, (Given&&)f); }
  R __call(Args&&... args) override {
    if constexpr (__trait_class<F>()) return (R)__f((Args&&)args...);
    else return (R)std::invoke(__f, (Args&&)args...);
  }
  __callable<R, Args...>* __copy() const override { return __make(__f); }
  void __end() override { __f.~F(); }
};

template <class Signature> struct function;
template <class R, class... Args> struct function<R(Args...)> {
  __callable<R, Args...>* __held = nullptr;

  typedef R result_type;
  function() noexcept {}
  function(nullptr_t) noexcept {}
  function(const function& other) { if (other.__held) __held = other.__held->__copy(); }
  function(function&& other) noexcept { swap(other); }
  template <class F, class = decltype(std::invoke(declval<F&>(), declval<Args>()...))> function(F f) {
    if constexpr (!__trait_class<F>()) if (!f) return;
    __held = __holder<F, R, Args...>::__make((F&&)f);
  }
  ~function() {
    if (__held) __held->__end();
    __release(__held, __DESTROYED);
  }
  function& operator=(function other) { swap(other); return *this; }

  R operator()(Args... args) const {
    if (!__held) throw bad_function_call();
    return __held->__call((Args&&)args...);
  }
  explicit operator bool() const { return __held != nullptr; }
  bool operator==(nullptr_t) const { return !__held; }
  bool operator!=(nullptr_t) const { return __held != nullptr; }
  void swap(function& other) { __swap_bytes(this, &other, sizeof(function)); }
};
