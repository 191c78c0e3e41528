// The library's deduction guides. For `vector v(first, last)`, the result type of `__guide_vector(first, last)` is
// the variable's type. Where no guide fits, the class's constructors decide.
// Declares: __guide_vector __guide_deque __guide_list __guide_forward_list __guide_set __guide_multiset
// Declares: __guide_unordered_set __guide_unordered_multiset __guide_map __guide_multimap __guide_unordered_map
// Declares: __guide_stack __guide_queue __guide_priority_queue __guide_optional __guide_tuple __guide_array
// Declares: __guide_function

#define RANGE template <class It, class = __if_iterator<It>>
#define OF_ELEMENTS(name) \
  RANGE name<__value_of<It>> __guide_##name(It, It); \
  template <class T> name<T> __guide_##name(initializer_list<T>);
#define OF_ENTRIES(name) \
  RANGE name<remove_const_t<typename __value_of<It>::first_type>, typename __value_of<It>::second_type> __guide_##name(It, It); \
  template <class Key, class Value> name<remove_const_t<Key>, Value> __guide_##name(initializer_list<pair<Key, Value>>);

OF_ELEMENTS(vector) OF_ELEMENTS(deque) OF_ELEMENTS(list) OF_ELEMENTS(forward_list)
OF_ELEMENTS(set) OF_ELEMENTS(multiset) OF_ELEMENTS(unordered_set) OF_ELEMENTS(unordered_multiset)
OF_ENTRIES(map) OF_ENTRIES(multimap) OF_ENTRIES(unordered_map)

template <class C> stack<typename C::value_type, C> __guide_stack(C);
template <class C> queue<typename C::value_type, C> __guide_queue(C);
template <class Less, class C> priority_queue<typename C::value_type, C, Less> __guide_priority_queue(Less, C);
template <class It, class Less = less<__value_of<It>>>
priority_queue<__value_of<It>, vector<__value_of<It>>, Less> __guide_priority_queue(It, It, Less = Less());

template <class T> optional<T> __guide_optional(T);
template <class... Types> tuple<Types...> __guide_tuple(Types...);
template <class T, class... Rest> array<T, 1 + sizeof...(Rest)> __guide_array(T, Rest...);

template <class R, class F, class... Args> function<R(Args...)> __function_like(R (F::*)(Args...));
template <class R, class F, class... Args> function<R(Args...)> __function_like(R (F::*)(Args...) const);
template <class R, class... Args> function<R(Args...)> __guide_function(R (*)(Args...));
template <class F> decltype(__function_like(&F::operator())) __guide_function(F);
