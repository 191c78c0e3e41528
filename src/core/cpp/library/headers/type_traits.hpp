// The traits that change a type, and the few tests that the rest of the library needs.
// Declares: integral_constant bool_constant true_type false_type enable_if enable_if_t conditional conditional_t
// Declares: void_t declval is_same is_same_v remove_const remove_const_t remove_cv remove_cv_t remove_reference
// Declares: remove_reference_t remove_pointer remove_pointer_t remove_extent remove_extent_t decay decay_t
// Declares: add_const add_const_t add_pointer add_pointer_t add_lvalue_reference add_lvalue_reference_t
// Declares: add_rvalue_reference add_rvalue_reference_t common_type common_type_t underlying_type underlying_type_t

template <class T, T constant> struct integral_constant {
  static constexpr T value = constant;
  typedef T value_type;
  typedef integral_constant type;
  constexpr operator T() const { return constant; }
  constexpr T operator()() const { return constant; }
};
template <bool truth> using bool_constant = integral_constant<bool, truth>;
typedef integral_constant<bool, true> true_type;
typedef integral_constant<bool, false> false_type;

template <bool test, class T = void> struct enable_if {};
template <class T> struct enable_if<true, T> { typedef T type; };
template <bool test, class T = void> using enable_if_t = typename enable_if<test, T>::type;

template <bool test, class Then, class Else> struct conditional { typedef Else type; };
template <class Then, class Else> struct conditional<true, Then, Else> { typedef Then type; };
template <bool test, class Then, class Else> using conditional_t = typename conditional<test, Then, Else>::type;

template <class... Types> using void_t = void;
template <class T> T&& declval() noexcept;

template <class A, class B> struct is_same : false_type {};
template <class T> struct is_same<T, T> : true_type {};
template <class A, class B> constexpr bool is_same_v = is_same<A, B>::value;

#define CHANGES(name, Result) \
  template <class T> struct name { typedef Result type; }; \
  template <class T> using name##_t = typename name<T>::type;
#define STRIPS(name, Pattern) template <class T> struct name<Pattern> { typedef T type; };

CHANGES(remove_const, T) STRIPS(remove_const, const T)
CHANGES(remove_cv, T) STRIPS(remove_cv, const T)
CHANGES(remove_reference, T) STRIPS(remove_reference, T&) STRIPS(remove_reference, T&&)
CHANGES(remove_pointer, T) STRIPS(remove_pointer, T*) STRIPS(remove_pointer, T* const)
CHANGES(remove_extent, T) STRIPS(remove_extent, T[])
template <class T, size_t length> struct remove_extent<T[length]> { typedef T type; };
CHANGES(add_const, const T)
CHANGES(add_pointer, remove_reference_t<T>*)
CHANGES(add_lvalue_reference, T&)
template <> struct add_lvalue_reference<void> { typedef void type; };
template <> struct add_lvalue_reference<const void> { typedef const void type; };
CHANGES(add_rvalue_reference, T&&)
CHANGES(underlying_type, decltype(__underlying<T>()))

// A type decays as it does when it is passed by value.
template <class T> struct __passed { typedef T type; };
template <class T> __passed<T> __pass(T value);
template <class T> struct decay { typedef typename decltype(__pass(declval<T>()))::type type; };
template <> struct decay<void> { typedef void type; };
template <class T> using decay_t = typename decay<T>::type;

template <class... Types> struct common_type;
template <class T> struct common_type<T> { typedef decay_t<T> type; };
template <class A, class B, class... Rest> struct common_type<A, B, Rest...> : common_type<decltype(true ? declval<A>() : declval<B>()), Rest...> {};
template <class... Types> using common_type_t = typename common_type<Types...>::type;
