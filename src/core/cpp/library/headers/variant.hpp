// `variant`: room for the largest alternative, and the index of the one that is there.
// Declares: variant visit holds_alternative get_if monostate bad_variant_access variant_size variant_size_v

struct monostate {
  bool operator==(monostate) const { return true; }
  bool operator<(monostate) const { return false; }
};

struct bad_variant_access : exception {
  const char* __reason;
  bad_variant_access(const char* reason = "bad variant access") : __reason(reason) {}
  const char* what() const noexcept override { return __reason; }
};

// The alternatives from `index` on. `__choose` has an overload for each that `Given` fits without narrowing, so
// the language's own rules pick the one that a value is stored as.
template <size_t index, class... Types> struct __alternatives {
  static constexpr size_t __size = 1, __alignment = 1;
  static void __choose();
};
template <class Given, class T> constexpr bool __narrows() {
  if constexpr (is_same<T, bool>::value) return !is_same<Given, bool>::value;
  else if constexpr (!is_arithmetic<T>::value || !is_arithmetic<Given>::value) return false;
  else if constexpr (is_integral<T>::value != is_integral<Given>::value) return true;
  else if constexpr (is_signed<Given>::value == is_signed<T>::value) return sizeof(T) < sizeof(Given);
  else return is_signed<Given>::value || sizeof(T) <= sizeof(Given);
}
template <size_t index, class T, class... Rest> struct __alternatives<index, T, Rest...> : __alternatives<index + 1, Rest...> {
  typedef __alternatives<index + 1, Rest...> __rest;
  static constexpr size_t __size = sizeof(T) > __rest::__size ? sizeof(T) : __rest::__size;
  static constexpr size_t __alignment = alignof(T) > __rest::__alignment ? alignof(T) : __rest::__alignment;
  using __rest::__choose;
  template <class Given, class = enable_if_t<!__narrows<Given, T>()>> static integral_constant<size_t, index> __choose(T, Given*);
};

template <size_t index, class T, class... Rest> struct __type_at : __type_at<index - 1, Rest...> {};
template <class T, class... Rest> struct __type_at<0, T, Rest...> { typedef T type; };
template <class Wanted, class T, class... Rest> constexpr size_t __index_of_type() {
  if constexpr (is_same<Wanted, T>::value) return 0;
  else return 1 + __index_of_type<Wanted, Rest...>();
}

#define FROM_VALUE \
  template <class U, class = enable_if_t<!is_same<decay_t<U>, variant>::value>, class Index = decltype(__all::__choose(declval<U>(), (decay_t<U>*)nullptr))>

template <class... Types> struct variant {
  typedef __alternatives<0, Types...> __all;
  typedef conditional_t<__all::__alignment == 1, char, conditional_t<__all::__alignment == 2, short, conditional_t<__all::__alignment == 4, int, long>>> __unit;
  mutable __unit __room[(__all::__size + sizeof(__unit) - 1) / sizeof(__unit)];
  // It is -1 while there is no value.
  signed char __index = -1;

  variant() { emplace<0>(); }
  FROM_VALUE variant(U&& value) { emplace<Index::value>((U&&)value); }
  template <class T, class... Args> explicit variant(in_place_type_t<T>, Args&&... args) { emplace<T>((Args&&)args...); }
  template <class T, class... Args> explicit variant(in_place_type_t<T>*, Args&&... args) { emplace<T>((Args&&)args...); }
  variant(const variant& other) { other.__with([&](auto at) { emplace<decltype(at)::value>(std::as_const(other.__at(at))); }); }
  variant(variant&& other) noexcept { other.__with([&](auto at) { emplace<decltype(at)::value>(std::move(other.__at(at))); }); }
  ~variant() { __end(); }
  FROM_VALUE variant& operator=(U&& value) { __assign(Index(), (U&&)value); return *this; }
  variant& operator=(const variant& other) { other.__with([&](auto at) { __assign(at, std::as_const(other.__at(at))); }); return *this; }
  variant& operator=(variant&& other) noexcept { other.__with([&](auto at) { __assign(at, std::move(other.__at(at))); }); return *this; }

  size_t index() const { return __index; }
  bool valueless_by_exception() const { return __index < 0; }
  template <size_t at, class... Args> auto& emplace(Args&&... args) {
    __end();
    auto* made = ::new ((void*)__room) typename __type_at<at, Types...>::type((Args&&)args...);
    __index = at;
    return *made;
  }
  template <class T, class... Args> T& emplace(Args&&... args) { return emplace<__index_of_type<T, Types...>()>((Args&&)args...); }
  void swap(variant& other) { std::swap(*this, other); }
  bool operator==(const variant& other) const { return __index == other.__index && __with([&](auto at) -> bool { return __at(at) == other.__at(at); }); }
  bool operator!=(const variant& other) const { return !(*this == other); }
  bool operator<(const variant& other) const {
    return __index != other.__index ? __index < other.__index : __with([&](auto at) -> bool { return __at(at) < other.__at(at); });
  }

  template <size_t at> typename __type_at<at, Types...>::type& __at(integral_constant<size_t, at>) const {
    if (__index != at) throw bad_variant_access("std::get: wrong index for variant");
    return *(typename __type_at<at, Types...>::type*)__room;
  }
  // Calls `f` with the index as a constant.
  template <size_t at = 0, class F> decltype(auto) __with(F&& f) const {
    if constexpr (at + 1 < sizeof...(Types)) if (__index != at) return __with<at + 1>(f);
    return f(integral_constant<size_t, at>());
  }
  template <class Index, class U> void __assign(Index at, U&& value) {
    if (__index == Index::value) __at(at) = (U&&)value;
    else emplace<Index::value>((U&&)value);
  }
  void __end() {
    if (__index >= 0) __with([&](auto at) { __destroy(&__at(at), &__at(at) + 1); });
    __index = -1;
  }
};

template <class V> struct variant_size;
template <class... Types> struct variant_size<variant<Types...>> : integral_constant<size_t, sizeof...(Types)> {};
template <class V> constexpr size_t variant_size_v = variant_size<V>::value;

template <class T, class... Types> bool holds_alternative(const variant<Types...>& from) { return from.index() == __index_of_type<T, Types...>(); }

#define ACCESS(CONST) \
  template <size_t at, class... Types> CONST auto& get(CONST variant<Types...>& from) { return from.__at(integral_constant<size_t, at>()); } \
  template <class T, class... Types> CONST T& get(CONST variant<Types...>& from) { return std::get<__index_of_type<T, Types...>()>(from); } \
  template <size_t at, class... Types> CONST auto* get_if(CONST variant<Types...>* from) { return from && from->index() == at ? &std::get<at>(*from) : nullptr; } \
  template <class T, class... Types> CONST T* get_if(CONST variant<Types...>* from) { return std::get_if<__index_of_type<T, Types...>()>(from); }
ACCESS() ACCESS(const)
template <size_t at, class... Types> auto&& get(variant<Types...>&& from) { return std::move(std::get<at>(from)); }
template <class T, class... Types> T&& get(variant<Types...>&& from) { return std::move(std::get<T>(from)); }

template <class F, class V> decltype(auto) visit(F&& f, V&& from) {
  return from.__with([&](auto at) -> decltype(auto) { return f(std::get<decltype(at)::value>((V&&)from)); });
}
template <class F, class V, class W> decltype(auto) visit(F&& f, V&& first, W&& second) {
  return std::visit([&](auto& a) -> decltype(auto) { return std::visit([&](auto& b) -> decltype(auto) { return f(a, b); }, second); }, first);
}
