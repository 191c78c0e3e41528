// Streams that read and write a text of their own.
// Declares: istringstream ostringstream stringstream

static_assert(__temporary_streams);

#define STRING_STREAM(Stream, Base, Half, usual, always) \
  class Stream : public Base { \
  public: \
    Stream() : Stream(usual) {} \
    explicit Stream(int mode) { __stream_create(this, (Half*)this); __stream_hold_text(this, mode | always); } \
    explicit Stream(const string& text, int mode = usual) : Stream(mode) { str(text); } \
    Stream(Stream&& other) : Stream() { swap(other); } \
    Stream& operator=(Stream&& other) { swap(other); return *this; } \
    void swap(Stream& other) { __stream_swap(this, &other); } \
    string str() const { string text; __stream_text(this, &text); return text; } \
    void str(const string& text) { __stream_set_text(this, text.data(), text.size()); } \
  };

STRING_STREAM(istringstream, istream, istream, ios::in, ios::in)
STRING_STREAM(ostringstream, ostream, ostream, ios::out, ios::out)
STRING_STREAM(stringstream, iostream, ostream, ios::in | ios::out, 0)

// These keep the stream's own type, for `(ostringstream() << x).str()`.
template <class T> ostringstream&& operator<<(ostringstream&& stream, const T& value) { stream << value; return (ostringstream&&)stream; }
template <class T> stringstream&& operator<<(stringstream&& stream, const T& value) { stream << value; return (stringstream&&)stream; }
