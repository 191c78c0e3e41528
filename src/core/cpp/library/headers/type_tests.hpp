// The traits that ask something about a type.
// Declares: is_void is_void_v is_null_pointer is_null_pointer_v is_integral is_integral_v is_floating_point
// Declares: is_floating_point_v is_arithmetic is_arithmetic_v is_fundamental is_fundamental_v is_signed is_signed_v
// Declares: is_unsigned is_unsigned_v is_pointer is_pointer_v is_array is_array_v is_const is_const_v is_reference
// Declares: is_reference_v is_lvalue_reference is_lvalue_reference_v is_rvalue_reference is_rvalue_reference_v
// Declares: is_function is_function_v is_class is_class_v is_enum is_enum_v is_scalar is_scalar_v is_object
// Declares: is_object_v is_polymorphic is_polymorphic_v is_abstract is_abstract_v is_default_constructible
// Declares: is_default_constructible_v is_copy_constructible is_copy_constructible_v is_move_constructible
// Declares: is_move_constructible_v is_nothrow_move_constructible is_nothrow_move_constructible_v is_copy_assignable
// Declares: is_copy_assignable_v is_move_assignable is_move_assignable_v is_trivially_copyable
// Declares: is_trivially_copyable_v is_trivially_destructible is_trivially_destructible_v is_base_of is_base_of_v
// Declares: is_convertible is_convertible_v is_assignable is_assignable_v is_constructible is_constructible_v
// Declares: conjunction conjunction_v disjunction disjunction_v negation negation_v rank rank_v extent extent_v
// Declares: make_signed make_signed_t make_unsigned make_unsigned_t

#define TEST(name, ...) \
  template <class T> struct name : bool_constant<(__VA_ARGS__)> {}; \
  template <class T> constexpr bool name##_v = name<T>::value;
#define HOLDS_FOR(name, Pattern) template <class T> struct name<Pattern> : true_type {};
#define RELATION(name, trait) \
  template <class A, class B> struct name : bool_constant<trait<A, B>()> {}; \
  template <class A, class B> constexpr bool name##_v = name<A, B>::value;

// Each integer type, with its signed and its unsigned form.
template <class T> struct __integer { static constexpr bool value = false; };
#define INTEGER(T, Signed, Unsigned) \
  template <> struct __integer<T> { static constexpr bool value = true; typedef Signed with_sign; typedef Unsigned without_sign; };
#define INTEGERS(T) INTEGER(signed T, signed T, unsigned T) INTEGER(unsigned T, signed T, unsigned T)
INTEGER(bool, void, bool) INTEGER(char, signed char, unsigned char)
INTEGERS(char) INTEGERS(short) INTEGERS(int) INTEGERS(long) INTEGERS(long long)

template <class T> struct make_signed { typedef typename __integer<T>::with_sign type; };
template <class T> struct make_unsigned { typedef typename __integer<T>::without_sign type; };
template <class T> using make_signed_t = typename make_signed<T>::type;
template <class T> using make_unsigned_t = typename make_unsigned<T>::type;

template <class T, bool isNumber> struct __has_sign : false_type {};
template <class T> struct __has_sign<T, true> : bool_constant<((T)-1 < (T)0)> {};

TEST(is_void, is_same<const T, const void>::value)
TEST(is_null_pointer, is_same<const T, const nullptr_t>::value)
TEST(is_integral, __integer<remove_cv_t<T>>::value)
TEST(is_floating_point, is_same<const T, const double>::value || is_same<const T, const float>::value || is_same<const T, const long double>::value)
TEST(is_arithmetic, is_integral<T>::value || is_floating_point<T>::value)
TEST(is_fundamental, is_arithmetic<T>::value || is_void<T>::value || is_null_pointer<T>::value)
TEST(is_signed, __has_sign<T, is_arithmetic<T>::value>::value)
TEST(is_unsigned, is_arithmetic<T>::value && !is_signed<T>::value)
TEST(is_pointer, false) HOLDS_FOR(is_pointer, T*) HOLDS_FOR(is_pointer, T* const)
TEST(is_array, !is_same<T, remove_extent_t<T>>::value)
TEST(is_const, false) HOLDS_FOR(is_const, const T)
TEST(is_lvalue_reference, false) HOLDS_FOR(is_lvalue_reference, T&)
TEST(is_rvalue_reference, false) HOLDS_FOR(is_rvalue_reference, T&&)
TEST(is_reference, is_lvalue_reference<T>::value || is_rvalue_reference<T>::value)
// Only functions and references cannot be made `const`.
TEST(is_function, !is_const<const T>::value && !is_reference<T>::value)
TEST(is_class, __trait_class<T>())
TEST(is_enum, __trait_enum<T>())
TEST(is_scalar, is_arithmetic<T>::value || is_enum<T>::value || is_pointer<T>::value || is_null_pointer<T>::value)
TEST(is_object, is_const<const T>::value && !is_void<T>::value)
TEST(is_polymorphic, __trait_polymorphic<T>())
TEST(is_abstract, __trait_abstract<T>())
TEST(is_default_constructible, __trait_constructible<T>())
TEST(is_copy_constructible, __trait_constructible<T, const T&>())
TEST(is_move_constructible, __trait_constructible<T, T&&>())
TEST(is_nothrow_move_constructible, __trait_nothrow_movable<T>())
TEST(is_copy_assignable, __trait_assignable<T&, const T&>())
TEST(is_move_assignable, __trait_assignable<T&, T&&>())
TEST(is_trivially_copyable, __trait_trivial<T>())
TEST(is_trivially_destructible, __trait_trivially_destructible<T>())
TEST(negation, !T::value)
RELATION(is_base_of, __trait_base_of)
RELATION(is_convertible, __trait_convertible)
RELATION(is_assignable, __trait_assignable)

#define OF_MANY(name, ...) \
  template <class... Types> struct name : bool_constant<(__VA_ARGS__)> {}; \
  template <class... Types> constexpr bool name##_v = name<Types...>::value;
OF_MANY(is_constructible, __trait_constructible<Types...>())
OF_MANY(conjunction, (Types::value && ...))
OF_MANY(disjunction, (Types::value || ...))

template <class T> struct rank : integral_constant<size_t, 0> {};
template <class T, size_t length> struct rank<T[length]> : integral_constant<size_t, rank<T>::value + 1> {};
template <class T> constexpr size_t rank_v = rank<T>::value;
template <class T, unsigned depth = 0> struct extent : integral_constant<size_t, 0> {};
template <class T, size_t length, unsigned depth> struct extent<T[length], depth>
    : integral_constant<size_t, (depth == 0 ? length : extent<T, depth - 1>::value)> {};
template <class T, unsigned depth = 0> constexpr size_t extent_v = extent<T, depth>::value;
