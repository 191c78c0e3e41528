// Iterators that read and write a stream.
// Declares: istream_iterator ostream_iterator istreambuf_iterator ostreambuf_iterator

#define ITERATES(category, Value) \
  typedef category iterator_category; \
  typedef Value value_type; \
  typedef long difference_type; \
  typedef const Value* pointer; \
  typedef const Value& reference;

// All but assignment does nothing to an output iterator.
#define STANDS_STILL(Iterator) \
  Iterator& operator*() { return *this; } \
  Iterator& operator++() { return *this; } \
  Iterator& operator++(int) { return *this; }

template <class T> class istream_iterator {
  istream* __stream;
  T __value;

public:
  ITERATES(input_iterator_tag, T)
  istream_iterator() : __stream(nullptr), __value() {}
  istream_iterator(istream& stream) : __stream(&stream), __value() { ++*this; }
  const T& operator*() const { return __value; }
  const T* operator->() const { return &__value; }
  istream_iterator& operator++() {
    if (__stream && !(*__stream >> __value)) __stream = nullptr;
    return *this;
  }
  istream_iterator operator++(int) { istream_iterator old = *this; ++*this; return old; }
  bool operator==(const istream_iterator& other) const { return __stream == other.__stream; }
  bool operator!=(const istream_iterator& other) const { return __stream != other.__stream; }
};

template <class T, class Char = char> class ostream_iterator {
  ostream* __stream;
  const char* __separator;

public:
  ITERATES(output_iterator_tag, T)
  STANDS_STILL(ostream_iterator)
  ostream_iterator(ostream& stream, const char* separator = nullptr) : __stream(&stream), __separator(separator) {}
  ostream_iterator& operator=(const T& value) {
    *__stream << value;
    if (__separator) *__stream << __separator;
    return *this;
  }
};

template <class Char> class istreambuf_iterator {
  streambuf* __buffer;
  // After `it++`, the character that was passed. Otherwise -1.
  int __passed = -1;
  bool __has_ended() const { return !__buffer || __buffer->sgetc() < 0; }

public:
  ITERATES(input_iterator_tag, Char)
  istreambuf_iterator(streambuf* buffer = nullptr) : __buffer(buffer) {}
  istreambuf_iterator(istream& stream) : __buffer(stream.rdbuf()) {}
  Char operator*() const { return __passed < 0 ? __buffer->sgetc() : __passed; }
  istreambuf_iterator& operator++() { __buffer->sbumpc(); __passed = -1; return *this; }
  istreambuf_iterator operator++(int) { istreambuf_iterator old = *this; old.__passed = __buffer->sbumpc(); return old; }
  bool operator==(const istreambuf_iterator& other) const { return __has_ended() == other.__has_ended(); }
  bool operator!=(const istreambuf_iterator& other) const { return !(*this == other); }
};

template <class Char> class ostreambuf_iterator {
  streambuf* __buffer;

public:
  ITERATES(output_iterator_tag, Char)
  STANDS_STILL(ostreambuf_iterator)
  ostreambuf_iterator(ostream& stream) : __buffer(stream.rdbuf()) {}
  ostreambuf_iterator& operator=(Char c) { __buffer->sputc(c); return *this; }
};
