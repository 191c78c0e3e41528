// A view of characters that something else owns. Its searches and comparisons are in `string.hpp`.
// Declares: string_view

class string_view : public __text {
public:
  typedef const char* iterator;
  typedef const char* const_iterator;
  typedef std::reverse_iterator<const char*> reverse_iterator;
  typedef reverse_iterator const_reverse_iterator;

  string_view() : string_view(nullptr, 0) {}
  string_view(const char* characters, size_t count) { __data = (char*)characters; __size = count; }
  string_view(const char* characters) : string_view(characters, strlen(characters)) {}
  string_view(const string& text) : string_view(text.__data, text.__size) {}

  const char* data() const { return __data; }
  const char& operator[](size_t index) const {
    if (index >= __size) __string_bad_index(index, __size);
    return __data[index];
  }
  const char& at(size_t index) const {
    if (index >= __size) __bad_position("%s: __pos (which is %zu) >= this->size() (which is %zu)", "basic_string_view::at", index, __size);
    return __data[index];
  }
  const char& front() const { if (!__size) __string_is_empty(); return __data[0]; }
  const char& back() const { if (!__size) __string_is_empty(); return __data[__size - 1]; }

  const char* begin() const { return __data; }
  const char* end() const { return __data + __size; }
  const char* cbegin() const { return begin(); }
  const char* cend() const { return end(); }
  reverse_iterator rbegin() const { return reverse_iterator(end()); }
  reverse_iterator rend() const { return reverse_iterator(begin()); }

  void remove_prefix(size_t count) { remove_suffix(count); __data += count; }
  void remove_suffix(size_t count) {
    if (count > __size) __string_bad_index(count, __size);
    __size -= count;
  }
  string_view substr(size_t from = 0, size_t count = npos) const {
    if (from > __size) __bad_position("%s: __pos (which is %zu) > __size (which is %zu)", "basic_string_view::substr", from, __size);
    return string_view(__data + from, count < __size - from ? count : __size - from);
  }
};

inline ostream& operator<<(ostream& stream, const string_view& text) { __write_text(&stream, text.__data, text.__size); STREAM_DONE(stream); }

template <> struct hash<string_view> {
  size_t operator()(string_view text) const { return __text_hash(text.__data, text.__size); }
};
