// `string`. Its storage is managed by `natives/text/strings.ts`, and grows as libstdc++'s does.
// Declares: string basic_string __text __bad_position getline

inline void __bad_position(const char* format, const char* function, size_t position, size_t size) {
  char message[160];
  snprintf(message, sizeof message, format, function, position, size);
  throw out_of_range(message);
}

#define END ((size_t)-1)
#define CHECK(position, size, function) \
  if (position > size) __bad_position("%s: __pos (which is %zu) > this->size() (which is %zu)", function, position, size)

#define COMPARES(op) \
  bool operator op(const __text& other) const { return __text_compare(__data, __size, other.__data, other.__size) op 0; } \
  bool operator op(const char* other) const { return __text_compare(__data, __size, other, strlen(other)) op 0; }

#define SEARCHES(name, usual, native, ...) \
  size_t name(const __text& wanted, size_t from = usual) const { return native(__data, __size, wanted.__data, wanted.__size, from, __VA_ARGS__); } \
  size_t name(const char* wanted, size_t from = usual) const { return native(__data, __size, wanted, strlen(wanted), from, __VA_ARGS__); } \
  size_t name(const char* wanted, size_t from, size_t count) const { return native(__data, __size, wanted, count, from, __VA_ARGS__); } \
  size_t name(char wanted, size_t from = usual) const { return native(__data, __size, &wanted, 1, from, __VA_ARGS__); }

// What `string` and `string_view` share: a run of characters, and all that only reads it.
struct __text {
  char* __data;
  size_t __size;

  typedef char value_type;
  typedef size_t size_type;
  typedef long difference_type;
  typedef const char& const_reference;
  typedef const char* const_pointer;
  static constexpr size_t npos = END;

  size_t size() const { return __size; }
  size_t length() const { return __size; }
  size_t max_size() const { return 4611686018427387903; }
  bool empty() const { return __size == 0; }

  COMPARES(==) COMPARES(!=) COMPARES(<) COMPARES(>) COMPARES(<=) COMPARES(>=)
  int compare(const __text& other) const { return __text_compare(__data, __size, other.__data, other.__size); }
  int compare(const char* other) const { return __text_compare(__data, __size, other, strlen(other)); }
  int compare(size_t from, size_t count, const __text& other) const { return compare(from, count, other.__data, other.__size); }
  int compare(size_t from, size_t count, const char* other) const { return compare(from, count, other, strlen(other)); }
  int compare(size_t from, size_t count, const __text& other, size_t start, size_t length = END) const {
    length = other.__span(start, length, "basic_string::compare");
    return compare(from, count, other.__data + start, length);
  }
  int compare(size_t from, size_t count, const char* other, size_t length) const {
    count = __span(from, count, "basic_string::compare");
    return __text_compare(__data + from, count, other, length);
  }

  SEARCHES(find, 0, __text_find, false)
  SEARCHES(rfind, END, __text_find, true)
  SEARCHES(find_first_of, 0, __text_find_any, false, true)
  SEARCHES(find_last_of, END, __text_find_any, true, true)
  SEARCHES(find_first_not_of, 0, __text_find_any, false, false)
  SEARCHES(find_last_not_of, END, __text_find_any, true, false)

  size_t copy(char* array, size_t count, size_t from = 0) const {
    count = __span(from, count, "basic_string::copy");
    memcpy(array, __data + from, count);
    return count;
  }

  // How many of `count` characters there are from a position on. It throws if that is past the end.
  size_t __span(size_t from, size_t count, const char* function) const {
    CHECK(from, __size, function);
    return count < __size - from ? count : __size - from;
  }
};

#define COMPARES_TO(op) inline bool operator op(const char* left, const __text& right) { return 0 op right.compare(left); }
COMPARES_TO(==) COMPARES_TO(!=) COMPARES_TO(<) COMPARES_TO(>) COMPARES_TO(<=) COMPARES_TO(>=)

// A character that can be changed, or not, as the string can.
#define ACCESSES(signature, check, index) \
  char& signature { check; return __data[index]; } \
  const char& signature const { check; return __data[index]; }

#define SPLICE(from, count, data, size) __string_splice(this, from, count, data, size); return *this
#define PUT(from, count, characters) __string_put(this, from, count, characters); return *this
#define FILL(from, count, times, c) __string_fill(this, from, count, times, c); return *this
#define RANGE template <class Iterator, class = decltype(*((Iterator*)0)[0])>

class string : public __text {
  char __local[16];

  static size_t __fitting(size_t count, const char* function) {
    if (count > 4611686018427387903) throw length_error(function);
    return count;
  }

public:
  typedef char& reference;
  typedef char* pointer;
  typedef __array_iterator<char> iterator;
  typedef __array_iterator<const char> const_iterator;
  typedef std::reverse_iterator<iterator> reverse_iterator;
  typedef std::reverse_iterator<const_iterator> const_reverse_iterator;

  string() noexcept { __string_make(this, nullptr, 0); }
  string(const char* characters) { __string_from(this, characters); }
  string(const char* characters, size_t count) { __string_make(this, characters, count); }
  string(const string& other) { __string_make(this, other.__data, other.__size); }
  string(string&& other) noexcept { __string_move(this, &other); }
  string(size_t count, char c) { __string_repeat(this, __fitting(count, "basic_string::_M_create"), c); }
  string(initializer_list<char> characters) { __string_make(this, characters.begin(), characters.size()); }
  explicit string(const __text& view) { __string_make(this, view.__data, view.__size); }
  string(const string& other, size_t from, size_t count = END) {
    count = other.__span(from, count, "basic_string::basic_string");
    __string_make(this, other.__data + from, count);
  }
  RANGE string(Iterator first, Iterator last) : string() {
    for (; first != last; ++first) push_back(*first);
    __string_shrink(this);
  }
  ~string() { __string_destroy(this); }

  string& operator=(const string& other) { SPLICE(0, END, other.__data, other.__size); }
  string& operator=(string&& other) noexcept { __string_take(this, &other); return *this; }
  string& operator=(const __text& view) { SPLICE(0, END, view.__data, view.__size); }
  string& operator=(const char* characters) { PUT(0, END, characters); }
  string& operator=(char c) { FILL(0, END, 1, c); }
  string& operator=(initializer_list<char> characters) { SPLICE(0, END, characters.begin(), characters.size()); }
  string& assign(const string& other) { return *this = other; }
  string& assign(const __text& view) { return *this = view; }
  string& assign(initializer_list<char> characters) { return *this = characters; }
  string& assign(const char* characters) { PUT(0, END, characters); }
  string& assign(const char* characters, size_t count) { SPLICE(0, END, characters, count); }
  string& assign(size_t count, char c) { return replace(0, END, count, c); }
  string& assign(const string& other, size_t from, size_t count = END) {
    count = other.__span(from, count, "basic_string::assign");
    SPLICE(0, END, other.__data + from, count);
  }
  RANGE string& assign(Iterator first, Iterator last) { return assign(string(first, last)); }

  const char* c_str() const { return __data; }
  const char* data() const { return __data; }
  char* data() { return __data; }
  // The final zero, at `size()`, may be read.
  ACCESSES(operator[](size_t index), if (index > __size) __string_bad_index(index, __size), index)
  ACCESSES(front(), if (!__size) __string_is_empty(), 0)
  ACCESSES(back(), if (!__size) __string_is_empty(), __size - 1)
  ACCESSES(at(size_t index),
    if (index >= __size) __bad_position("%s: __n (which is %zu) >= this->size() (which is %zu)", "basic_string::at", index, __size), index)

  iterator begin() { return iterator(__data); }
  iterator end() { return iterator(__data + __size); }
  const_iterator begin() const { return const_iterator(__data); }
  const_iterator end() const { return const_iterator(__data + __size); }
  const_iterator cbegin() const { return begin(); }
  const_iterator cend() const { return end(); }
  reverse_iterator rbegin() { return reverse_iterator(end()); }
  reverse_iterator rend() { return reverse_iterator(begin()); }
  const_reverse_iterator rbegin() const { return const_reverse_iterator(end()); }
  const_reverse_iterator rend() const { return const_reverse_iterator(begin()); }
  const_reverse_iterator crbegin() const { return rbegin(); }
  const_reverse_iterator crend() const { return rend(); }

  size_t capacity() const { return __string_capacity(this); }
  void reserve(size_t count) { __string_reserve(this, __fitting(count, "basic_string::_M_create")); }
  void reserve() { __string_shrink(this); }
  void shrink_to_fit() { __string_shrink(this); }
  void clear() { __string_splice(this, 0, END, nullptr, 0); }
  void resize(size_t count, char c = 0) { replace(count < __size ? count : __size, END, count < __size ? 0 : count - __size, c); }
  void swap(string& other) { __string_swap(this, &other); }
  void push_back(char c) { __string_fill(this, END, 0, 1, c); }
  void pop_back() {
    if (!__size) __string_is_empty();
    __string_splice(this, __size - 1, 1, nullptr, 0);
  }

  string& operator+=(const string& other) { SPLICE(END, 0, other.__data, other.__size); }
  string& operator+=(const __text& view) { SPLICE(END, 0, view.__data, view.__size); }
  string& operator+=(const char* characters) { PUT(END, 0, characters); }
  string& operator+=(char c) { FILL(END, 0, 1, c); }
  string& operator+=(initializer_list<char> characters) { SPLICE(END, 0, characters.begin(), characters.size()); }
  string& append(const string& other) { SPLICE(END, 0, other.__data, other.__size); }
  string& append(const __text& view) { SPLICE(END, 0, view.__data, view.__size); }
  string& append(initializer_list<char> characters) { return *this += characters; }
  string& append(const char* characters) { PUT(END, 0, characters); }
  string& append(const char* characters, size_t count) { SPLICE(END, 0, characters, count); }
  string& append(size_t count, char c) { return replace(__size, 0, count, c); }
  string& append(const string& other, size_t from, size_t count = END) {
    count = other.__span(from, count, "basic_string::append");
    SPLICE(END, 0, other.__data + from, count);
  }
  RANGE string& append(Iterator first, Iterator last) { return append(string(first, last)); }

  string& insert(size_t at, const string& other) { return replace(at, 0, other.__data, other.__size); }
  string& insert(size_t at, const __text& view) { return replace(at, 0, view.__data, view.__size); }
  string& insert(size_t at, const char* characters) { return replace(at, 0, characters); }
  string& insert(size_t at, const char* characters, size_t count) { return replace(at, 0, characters, count); }
  string& insert(size_t at, const string& other, size_t from, size_t count = END) {
    count = other.__span(from, count, "basic_string::insert");
    return replace(at, 0, other.__data + from, count);
  }
  string& insert(size_t at, size_t count, char c) { CHECK(at, __size, "basic_string::insert"); return replace(at, 0, count, c); }
  iterator insert(const_iterator at, initializer_list<char> characters) { return insert(at, characters.begin(), characters.end()); }
  iterator insert(const_iterator at, char c) { return insert(at, 1, c); }
  iterator insert(const_iterator at, size_t count, char c) {
    size_t index = __index_of(at);
    return replace(index, 0, count, c).begin() + index;
  }
  RANGE iterator insert(const_iterator at, Iterator first, Iterator last) {
    size_t index = __index_of(at);
    return insert(index, string(first, last)).begin() + index;
  }

  string& erase(size_t from = 0, size_t count = END) { CHECK(from, __size, "basic_string::erase"); SPLICE(from, count, nullptr, 0); }
  iterator erase(const_iterator at) { return erase(at, at + 1); }
  iterator erase(const_iterator first, const_iterator last) {
    size_t index = __index_of(first);
    __string_splice(this, index, __index_of(last) - index, nullptr, 0);
    return begin() + index;
  }

  string& replace(size_t from, size_t count, const string& other) { return replace(from, count, other.__data, other.__size); }
  string& replace(size_t from, size_t count, const __text& view) { return replace(from, count, view.__data, view.__size); }
  string& replace(size_t from, size_t count, const char* characters) { return replace(from, count, characters, strlen(characters)); }
  string& replace(size_t from, size_t count, const char* characters, size_t length) {
    CHECK(from, __size, "basic_string::replace");
    SPLICE(from, count, characters, length);
  }
  string& replace(size_t from, size_t count, const string& other, size_t start, size_t length = END) {
    length = other.__span(start, length, "basic_string::replace");
    return replace(from, count, other.__data + start, length);
  }
  string& replace(size_t from, size_t count, size_t times, char c) {
    CHECK(from, __size, "basic_string::replace");
    FILL(from, count, __fitting(times, "basic_string::_M_replace_aux"), c);
  }
  string& replace(const_iterator first, const_iterator last, const string& other) { return replace(__index_of(first), last - first, other); }
  string& replace(const_iterator first, const_iterator last, size_t times, char c) { return replace(__index_of(first), last - first, times, c); }
  RANGE string& replace(const_iterator first, const_iterator last, Iterator start, Iterator stop) { return replace(first, last, string(start, stop)); }

  string substr(size_t from = 0, size_t count = END) const {
    count = __span(from, count, "basic_string::substr");
    return string(__data + from, count);
  }

  size_t __index_of(const_iterator at) const {
    size_t index = __raw(at) - __data;
    if (index > __size) __string_bad_index(index, __size);
    return index;
  }
};

// Only a `char` may be added, and not a number that would turn into one.
template <class T> struct __joined {};
template <> struct __joined<char> { typedef string type; };
#define WITH_CHAR template <class Char> typename __joined<Char>::type

inline string operator+(const string& left, const string& right) { string sum(left); sum += right; return sum; }
inline string operator+(const string& left, const char* right) { string sum(left); sum += right; return sum; }
WITH_CHAR operator+(const string& left, Char right) { string sum(left); sum += right; return sum; }
inline string operator+(string&& left, const string& right) { return (string&&)(left += right); }
inline string operator+(string&& left, const char* right) { return (string&&)(left += right); }
WITH_CHAR operator+(string&& left, Char right) { return (string&&)(left += right); }
inline string operator+(const string& left, string&& right) { __string_splice(&right, 0, 0, left.__data, left.__size); return (string&&)right; }
inline string operator+(const char* left, string&& right) { __string_put(&right, 0, 0, left); return (string&&)right; }
WITH_CHAR operator+(Char left, string&& right) { __string_fill(&right, 0, 0, 1, left); return (string&&)right; }
// The sum is built in whichever of the two has room for it.
inline string operator+(string&& left, string&& right) {
  size_t size = left.__size + right.__size;
  return size > left.capacity() && size <= right.capacity() ? left + (string&&)right : (string&&)left + right;
}
inline string operator+(const char* left, const string& right) {
  string sum;
  __string_reserve(&sum, strlen(left) + right.__size);
  (sum += left) += right;
  return sum;
}
WITH_CHAR operator+(Char left, const string& right) {
  string sum;
  __string_reserve(&sum, 1 + right.__size);
  (sum += left) += right;
  return sum;
}

// As a template it gives way to any plain function, so an object that converts to a number too prints as that.
template <class = void> ostream& operator<<(ostream& stream, const string& text) { __write_text(&stream, text.__data, text.__size); STREAM_DONE(stream); }
inline istream& operator>>(istream& stream, string& word) { __read_word(&stream, &word); STREAM_DONE(stream); }
inline istream& getline(istream& stream, string& line, char stop = '\n') { __read_line(&stream, &line, stop); STREAM_DONE(stream); }
inline istream& getline(istream&& stream, string& line, char stop = '\n') { return getline(stream, line, stop); }

template <> struct hash<string> {
  size_t operator()(const string& text) const { return __text_hash(text.__data, text.__size); }
};

template <class Char> struct __string_of { static_assert(is_same_v<Char, char>, "Memstep's `basic_string` holds only `char`"); using type = string; };
template <class Char> using basic_string = typename __string_of<Char>::type;
