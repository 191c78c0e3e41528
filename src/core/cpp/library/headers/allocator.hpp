// Raw memory, and building and destroying objects in it. It is for the user's own containers: the library's take
// no allocator.
// Declares: allocator allocator_traits destroy destroy_at destroy_n uninitialized_copy uninitialized_copy_n
// Declares: uninitialized_move uninitialized_move_n uninitialized_fill uninitialized_fill_n

template <class T> struct allocator {
  typedef T value_type;
  typedef T* pointer;
  typedef const T* const_pointer;
  typedef T& reference;
  typedef const T& const_reference;
  typedef size_t size_type;
  typedef long difference_type;
  template <class U> struct rebind { typedef allocator<U> other; };

  allocator() = default;
  template <class U> allocator(const allocator<U>&) {}
  T* allocate(size_t count) { return (T*)::operator new(count * sizeof(T)); }
  void deallocate(T* block, size_t) { ::operator delete(block); }
  template <class U, class... Args> void construct(U* at, Args&&... args) { ::new ((void*)at) U((Args&&)args...); }
  template <class U> void destroy(U* at) { at->~U(); }
  bool operator==(const allocator&) const { return true; }
  bool operator!=(const allocator&) const { return false; }
};

// The same allocator for another type.
template <class Allocator, class U> struct __rebound;
template <template <class> class Allocator, class T, class U> struct __rebound<Allocator<T>, U> { typedef Allocator<U> type; };

// Each of these uses the allocator's own member if it has one.
template <class A, class U, class... Args>
auto __construct_by(int, A& a, U* at, Args&&... args) -> decltype(a.construct(at, (Args&&)args...)) { a.construct(at, (Args&&)args...); }
template <class A, class U, class... Args> void __construct_by(long, A&, U* at, Args&&... args) { ::new ((void*)at) U((Args&&)args...); }
template <class A, class U> auto __destroy_by(int, A& a, U* at) -> decltype(a.destroy(at)) { a.destroy(at); }
template <class A, class U> void __destroy_by(long, A&, U* at) { at->~U(); }

template <class Allocator> struct allocator_traits {
  typedef Allocator allocator_type;
  typedef typename Allocator::value_type value_type;
  typedef value_type* pointer;
  typedef const value_type* const_pointer;
  typedef size_t size_type;
  typedef long difference_type;
  template <class U> using rebind_alloc = typename __rebound<Allocator, U>::type;
  template <class U> using rebind_traits = allocator_traits<rebind_alloc<U>>;

  static pointer allocate(Allocator& a, size_t count) { return a.allocate(count); }
  static void deallocate(Allocator& a, pointer block, size_t count) { a.deallocate(block, count); }
  template <class U, class... Args> static void construct(Allocator& a, U* at, Args&&... args) { std::__construct_by(0, a, at, (Args&&)args...); }
  template <class U> static void destroy(Allocator& a, U* at) { std::__destroy_by(0, a, at); }
};

template <class T> void destroy_at(T* at) { at->~T(); }
template <class It> void destroy(It first, It last) { for (; first != last; ++first) std::destroy_at(std::addressof(*first)); }
template <class It, class Count> It destroy_n(It at, Count count) {
  for (; count > 0; --count, ++at) std::destroy_at(std::addressof(*at));
  return at;
}

// Builds objects from `out` on. If a constructor throws, those that were built are destroyed.
#define BUILDS(more, value, step) \
  Out at = out; \
  try { \
    for (; more; step, ++at) ::new ((void*)std::addressof(*at)) __value_of<Out>(value); \
  } catch (...) { \
    std::destroy(out, at); \
    throw; \
  }

template <class In, class Out> Out uninitialized_copy(In first, In last, Out out) { BUILDS(first != last, *first, ++first) return at; }
template <class In, class Out> Out uninitialized_move(In first, In last, Out out) { BUILDS(first != last, std::move(*first), ++first) return at; }
template <class In, class Count, class Out> Out uninitialized_copy_n(In first, Count count, Out out) { BUILDS(count-- > 0, *first, ++first) return at; }
template <class In, class Count, class Out> auto uninitialized_move_n(In first, Count count, Out out) {
  BUILDS(count-- > 0, std::move(*first), ++first)
  return std::make_pair(first, at);
}
template <class Out, class T> void uninitialized_fill(Out out, Out last, const T& value) { BUILDS(at != last, value, 0) }
template <class Out, class Count, class T> Out uninitialized_fill_n(Out out, Count count, const T& value) { BUILDS(count > 0, value, --count) return at; }
