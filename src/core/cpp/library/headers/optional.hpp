// `optional`.
// Declares: optional nullopt nullopt_t make_optional bad_optional_access

struct nullopt_t { explicit nullopt_t(int) {} };
inline const nullopt_t nullopt(0);

struct bad_optional_access : exception {
  const char* what() const noexcept override { return "bad optional access"; }
};

#define BOTH(signature, check) T& signature { check; return __value(); } const T& signature const { check; return __value(); }
#define NEEDS_VALUE if (!__is_engaged) __has_no_value()
#define FROM_VALUE template <class U = T, class = typename enable_if<__trait_convertible<U&&, T>() && !is_same<decay_t<U>, optional>::value>::type>

template <class T> struct optional {
  typedef conditional_t<alignof(T) == 1, char, conditional_t<alignof(T) == 2, short, conditional_t<alignof(T) == 4, int, long>>> __unit;
  mutable __unit __room[sizeof(T) / sizeof(__unit)];
  bool __is_engaged;
  T& __value() const { return *(T*)__room; }

  typedef T value_type;
  optional() : __is_engaged(false) {}
  optional(nullopt_t) : __is_engaged(false) {}
  FROM_VALUE optional(U&& value) : __is_engaged(false) { emplace((U&&)value); }
  optional(const optional& other) : __is_engaged(false) { if (other) emplace(*other); }
  optional(optional&& other) noexcept : __is_engaged(false) { if (other) emplace((T&&)*other); }
  ~optional() { reset(); }
  optional& operator=(const optional& other) { return other ? __assign(*other) : *this = nullopt; }
  optional& operator=(optional&& other) noexcept { return other ? __assign((T&&)*other) : *this = nullopt; }
  optional& operator=(nullopt_t) { reset(); return *this; }
  // A number goes by the assignments above, so that `= {}` empties an `optional<int>` and does not store 0.
  template <class U = T, class = typename enable_if<__trait_convertible<U&&, T>() && !is_same<decay_t<U>, optional>::value && !(is_scalar_v<T> && is_same_v<decay_t<U>, T>)>::type>
  optional& operator=(U&& value) { return __assign((U&&)value); }
  template <class U> optional& __assign(U&& value) {
    if (__is_engaged) __value() = (U&&)value;
    else emplace((U&&)value);
    return *this;
  }

  bool has_value() const { return __is_engaged; }
  explicit operator bool() const { return __is_engaged; }
  BOTH(operator*(), NEEDS_VALUE)
  BOTH(value(), if (!__is_engaged) throw bad_optional_access())
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }
  template <class U> T value_or(U&& otherwise) const { return __is_engaged ? **this : (T)(U&&)otherwise; }
  template <class... Args> T& emplace(Args&&... args) {
    reset();
    ::new ((void*)__room) T((Args&&)args...);
    __is_engaged = true;
    return __value();
  }
  void reset() {
    if (__is_engaged) __value().~T();
    __is_engaged = false;
  }
  void swap(optional& other) { std::swap(*this, other); }
};

template <class T> optional<decay_t<T>> make_optional(T&& value) { return optional<decay_t<T>>((T&&)value); }

// No value comes before every value.
#define COMPARES(op) \
  template <class T, class U> bool operator op(const optional<T>& x, const optional<U>& y) { return x && y ? *x op *y : x.has_value() op y.has_value(); } \
  template <class T, class U> bool operator op(const optional<T>& x, const U& y) { \
    if constexpr (is_same<U, nullopt_t>::value) return x.has_value() op false; \
    else return x ? *x op y : 0 op 1; \
  } \
  template <class T, class U> bool operator op(const U& x, const optional<T>& y) { \
    if constexpr (is_same<U, nullopt_t>::value) return false op y.has_value(); \
    else return y ? x op *y : 1 op 0; \
  }
COMPARES(==) COMPARES(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
