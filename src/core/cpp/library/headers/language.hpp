// The classes and functions that the language itself relies on.
// Declares: initializer_list type_info nullptr_t nothrow nothrow_t

using nullptr_t = decltype(nullptr);

// The compiler fills these two members.
template <class T> class initializer_list {
  const T *__first;
  size_t __length;

public:
  using value_type = T;
  using iterator = const T *;
  using const_iterator = const T *;
  initializer_list() : __first(nullptr), __length(0) {}
  size_t size() const { return __length; }
  const T *begin() const { return __first; }
  const T *end() const { return __first + __length; }
};

// There is one for each type.
class type_info {
  const char *__name;

public:
  type_info(const type_info &) = delete;
  const char *name() const { return __name; }
  size_t hash_code() const { return (size_t)__name; }
  bool before(const type_info &other) const { return strcmp(__name, other.__name) < 0; }
  bool operator==(const type_info &other) const { return this == &other; }
  bool operator!=(const type_info &other) const { return this != &other; }
};

struct nothrow_t {};
const nothrow_t nothrow{};

void *operator new(size_t size) { return __new(size, 0); }
void *operator new[](size_t size) { return __new(size, 1); }
void *operator new(size_t size, const nothrow_t &) { return __new(size, 0); }
void operator delete(void *pointer) { __delete(pointer, 0); }
void operator delete(void *pointer, size_t) { __delete(pointer, 0); }
void operator delete[](void *pointer) { __delete(pointer, 1); }
