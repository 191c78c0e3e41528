// The tag that has an `any` or a `variant` build its value where it stays.
// Declares: in_place_type_t in_place_type

template <class T> struct in_place_type_t {};
// A variable template must be a scalar here, so this one is a pointer to its tag.
template <class T> constexpr in_place_type_t<T>* in_place_type = nullptr;
