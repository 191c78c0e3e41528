// `ostream`, and what all streams share: flags and the plain manipulators. A stream's state is kept by the natives,
// under the object's address, and the numbers here are those of `natives/text/streamState.ts`.
// Declares: ios ios_base streambuf filebuf stringbuf streamsize streamoff streampos char_traits
// Declares: boolalpha noboolalpha showbase noshowbase showpoint noshowpoint showpos noshowpos skipws noskipws
// Declares: uppercase nouppercase unitbuf nounitbuf left right internal dec hex oct
// Declares: fixed scientific hexfloat defaultfloat ostream cout cerr clog endl ends flush

typedef long streamsize;
typedef long streamoff;
typedef long streampos;

// A pointer to one is the address of the stream that owns the buffer.
class streambuf final {
public:
  int sgetc() { return __buffer_next(this, false); }
  int sbumpc() { return __buffer_next(this, true); }
  int snextc() { return sbumpc() == -1 ? -1 : sgetc(); }
  bool is_open() const { return __stream_is_open(this); }
  int sputc(char c) { __write_byte(this, c, false); return (unsigned char)c; }
};
typedef streambuf filebuf;
typedef streambuf stringbuf;

// The template is only there so that the exception classes are not read until `failure` is used.
template <class Unused> struct __failure : runtime_error {
  explicit __failure(const string& message) : runtime_error(message + ": iostream error") {}
};

struct __char_traits {
  typedef char char_type;
  typedef int int_type;
  static size_t length(const char* characters) { return strlen(characters); }
  static int compare(const char* a, const char* b, size_t count) { return memcmp(a, b, count); }
  static char to_char_type(int code) { return code; }
  static int to_int_type(char c) { return (unsigned char)c; }
  static int eof() { return -1; }
};
template <class Char> struct char_traits : __char_traits {};

class ios;
class ostream;

// A native cannot throw. So once a program has called `exceptions`, this is called after each operation.
void (*__stream_check)(const ios&);

class ios {
  static void __throw_if_asked(const ios& stream) {
    if (stream.rdstate() & stream.exceptions()) throw failure("basic_ios::clear");
  }

public:
  typedef int fmtflags;
  typedef int iostate;
  typedef int openmode;
  typedef int seekdir;
  typedef char char_type;
  typedef int int_type;
  typedef __char_traits traits_type;
  typedef long pos_type;
  typedef long off_type;
  typedef __failure<void> failure;

  static constexpr int boolalpha = 1, dec = 2, fixed = 4, hex = 8, internal = 16, left = 32, oct = 64, right = 128;
  static constexpr int scientific = 256, showbase = 512, showpoint = 1024, showpos = 2048, skipws = 4096;
  static constexpr int unitbuf = 8192, uppercase = 16384, adjustfield = 176, basefield = 74, floatfield = 260;
  static constexpr int goodbit = 0, badbit = 1, eofbit = 2, failbit = 4;
  static constexpr int app = 1, ate = 2, binary = 4, in = 8, out = 16, trunc = 32;
  static constexpr int beg = 0, cur = 1, end = 2;

  ios() = default;
  virtual ~ios() {}
  ios(const ios&) = delete;
  ios& operator=(const ios&) = delete;

  int flags() const { return __stream_flags(this); }
  int flags(int all) { return __stream_set_flags(this, all); }
  int setf(int added) { return __stream_change_flags(this, added, 0); }
  int setf(int added, int field) { return __stream_change_flags(this, added & field, field); }
  void unsetf(int removed) { __stream_change_flags(this, 0, removed); }
  long width() const { return __stream_width(this); }
  long width(long columns) { return __stream_set_width(this, columns); }
  long precision() const { return __stream_precision(this); }
  long precision(long digits) { return __stream_set_precision(this, digits); }
  char fill() const { return __stream_fill(this); }
  char fill(char c) { return __stream_set_fill(this, c); }
  ios& copyfmt(const ios& other) { __stream_copy_format(this, &other); return *this; }

  int rdstate() const { return __stream_condition(this); }
  void clear(int state = 0) { __stream_clear(this, state); STREAM_CHECK(*this); }
  void setstate(int state) { clear(__stream_condition(this) | state); }
  bool good() const { return __stream_condition(this) == 0; }
  bool eof() const { return __stream_condition(this) & eofbit; }
  bool fail() const { return __stream_condition(this) & (failbit | badbit); }
  bool bad() const { return __stream_condition(this) & badbit; }
  bool operator!() const { return __stream_condition(this) & (failbit | badbit); }
  explicit operator bool() const { return !(__stream_condition(this) & (failbit | badbit)); }
  int exceptions() const { return __stream_exceptions(this); }
  void exceptions(int states) {
    __stream_set_exceptions(this, states);
    (__stream_check = __throw_if_asked)(*this);
  }

  streambuf* rdbuf() const { return (streambuf*)__stream_buffer(this); }
  streambuf* rdbuf(streambuf* buffer) { streambuf* old = rdbuf(); __stream_set_buffer(this, buffer); return old; }
  explicit ios(streambuf* buffer) { __stream_create(this, this); __stream_set_buffer(this, buffer); }
  char widen(char c) const { return c; }

  // Output to the terminal is never held back, so there is nothing to tie or to synchronise.
  static bool sync_with_stdio(bool = true) { return true; }
  ostream* tie(ostream* = nullptr) const { return nullptr; }
};
typedef ios ios_base;

#define CHANGES(name, added, removed) \
  inline ios& name(ios& stream) { __stream_change_flags(&stream, added, removed); return stream; }
#define SWITCH(name) CHANGES(name, ios::name, 0) CHANGES(no##name, 0, ios::name)
#define CHOICE(name, field) CHANGES(name, ios::name, ios::field)

SWITCH(boolalpha) SWITCH(showbase) SWITCH(showpoint) SWITCH(showpos) SWITCH(skipws) SWITCH(uppercase) SWITCH(unitbuf)
CHOICE(left, adjustfield) CHOICE(right, adjustfield) CHOICE(internal, adjustfield)
CHOICE(dec, basefield) CHOICE(hex, basefield) CHOICE(oct, basefield)
CHOICE(fixed, floatfield) CHOICE(scientific, floatfield)
CHANGES(hexfloat, ios::floatfield, 0) CHANGES(defaultfloat, 0, ios::floatfield)

#define WRITES(Type, call) ostream& operator<<(Type value) { call; STREAM_DONE(*this); }
#define WRITES_NUMBER(Type) WRITES(Type, __write_number(this, value))

class ostream : public ios {
public:
  ostream() = default;
  ostream(const ostream&) = delete;
  explicit ostream(streambuf* buffer) : ios(buffer) {}

  WRITES(const char*, __write_characters(this, value))
  WRITES(char, __write_char(this, value))
  WRITES_NUMBER(int) WRITES_NUMBER(unsigned) WRITES_NUMBER(long) WRITES_NUMBER(unsigned long)
  WRITES_NUMBER(long long) WRITES_NUMBER(unsigned long long) WRITES_NUMBER(double) WRITES_NUMBER(long double)
  WRITES(float, __write_number(this, (double)value))
  WRITES(short, __write_short(this, value))
  WRITES(unsigned short, __write_number(this, (unsigned)value))
  WRITES(bool, __write_bool(this, value))
  WRITES(signed char, __write_char(this, value))
  WRITES(unsigned char, __write_char(this, value))
  WRITES(const unsigned char*, __write_characters(this, (const char*)value))
  WRITES(const void*, __write_pointer(this, value))
  WRITES(streambuf*, __write_rest(this, value))
  ostream& operator<<(decltype(nullptr)) { __write_characters(this, "nullptr"); return *this; }
  ostream& operator<<(ostream& (*manipulator)(ostream&)) { return manipulator(*this); }
  ostream& operator<<(ios& (*manipulator)(ios&)) { manipulator(*this); return *this; }

  ostream& put(char c) { __write_byte(this, c, false); STREAM_DONE(*this); }
  ostream& write(const char* bytes, long count) { __write_block(this, bytes, count); STREAM_DONE(*this); }
  ostream& flush() { __stream_flush(this); return *this; }
  long tellp() { return fail() ? -1 : __stream_seek(this, 0, cur, true); }
  ostream& seekp(long offset, int from = 0) {
    if (!fail() && __stream_seek(this, offset, from, true) < 0) setstate(failbit);
    return *this;
  }
};

inline ostream& endl(ostream& stream) { __write_byte(&stream, '\n', true); STREAM_DONE(stream); }
inline ostream& ends(ostream& stream) { return stream.put(0); }
inline ostream& flush(ostream& stream) { return stream.flush(); }

// They are never constructed: the natives know them by name.
extern ostream cout, cerr, clog;
