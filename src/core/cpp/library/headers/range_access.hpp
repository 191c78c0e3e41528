// `begin(c)` and its like, for containers and arrays.
// Declares: begin end cbegin cend rbegin rend crbegin crend size empty data

#define ASKS(name, member, Container) template <class C> constexpr auto name(Container& c) -> decltype(c.member()) { return c.member(); }
#define OF_ARRAY(Result, name, result) template <class T, size_t length> constexpr Result name(T (&items)[length]) { return result; }
#define END(name, Iterator, offset) \
  ASKS(name, name, C) ASKS(name, name, const C) ASKS(c##name, name, const C) \
  OF_ARRAY(Iterator(T), name, (Iterator(T))(items + offset)) \
  OF_ARRAY(Iterator(const T), c##name, (Iterator(const T))(items + offset))
#define FORWARD(T) T*
#define BACKWARD(T) reverse_iterator<T*>

END(begin, FORWARD, 0) END(end, FORWARD, length) END(rbegin, BACKWARD, length) END(rend, BACKWARD, 0)
ASKS(size, size, const C) OF_ARRAY(size_t, size, length)
ASKS(empty, empty, const C) OF_ARRAY(bool, empty, false)
ASKS(data, data, C) ASKS(data, data, const C) OF_ARRAY(T*, data, items)
