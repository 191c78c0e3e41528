// Input streams.
// Declares: istream iostream cin ws

#define READS(Type, native) istream& operator>>(Type& value) { native(this, &value); STREAM_DONE(*this); }
#define READS_NUMBER(Type) READS(Type, __read_number)

class istream : public ios {
public:
  istream() = default;
  istream(const istream&) = delete;
  explicit istream(streambuf* buffer) : ios(buffer) {}

  READS_NUMBER(int) READS_NUMBER(unsigned) READS_NUMBER(long) READS_NUMBER(unsigned long)
  READS_NUMBER(long long) READS_NUMBER(unsigned long long) READS_NUMBER(short) READS_NUMBER(unsigned short)
  READS_NUMBER(float) READS_NUMBER(double) READS_NUMBER(long double)
  READS(bool, __read_bool)
  READS(char, __read_char) READS(signed char, __read_char) READS(unsigned char, __read_char)
  istream& operator>>(char* array) { __read_characters(this, array); STREAM_DONE(*this); }
  istream& operator>>(unsigned char* array) { __read_characters(this, array); STREAM_DONE(*this); }
  istream& operator>>(istream& (*manipulator)(istream&)) { return manipulator(*this); }
  istream& operator>>(ios& (*manipulator)(ios&)) { manipulator(*this); return *this; }

  int get() { int byte = __read_byte(this); STREAM_CHECK(*this); return byte; }
  istream& get(char& c) {
    int byte = __read_byte(this);
    if (byte >= 0) c = byte;
    STREAM_DONE(*this);
  }
  istream& get(char* array, long size, char stop = '\n') { __read_array(this, array, size, stop, false); STREAM_DONE(*this); }
  istream& getline(char* array, long size, char stop = '\n') { __read_array(this, array, size, stop, true); STREAM_DONE(*this); }
  istream& read(char* bytes, long count) { __read_block(this, bytes, count); STREAM_DONE(*this); }
  istream& ignore(long count = 1, int stop = -1) { __stream_ignore(this, count, stop); STREAM_DONE(*this); }
  int peek() { int byte = __stream_peek(this); STREAM_CHECK(*this); return byte; }
  istream& putback(char c) { __stream_put_back(this, (unsigned char)c); STREAM_DONE(*this); }
  istream& unget() { __stream_put_back(this, -1); STREAM_DONE(*this); }
  long gcount() const { return __stream_count(this); }
  // As in libstdc++, it drops no input.
  int sync() { return good() ? 0 : -1; }

  long tellg() {
    if (good()) return __stream_seek(this, 0, cur, false);
    setstate(failbit);
    return -1;
  }
  istream& seekg(long offset, int from = 0) {
    clear(rdstate() & ~eofbit);
    if (!good() || __stream_seek(this, offset, from, false) < 0) setstate(failbit);
    return *this;
  }
};

// Both halves stand for one state, so either `ios` will do.
class iostream : public istream, public ostream {
public:
  iostream() { __stream_create((istream*)this, (ostream*)this); }
  explicit iostream(streambuf* buffer) : iostream() { __stream_set_buffer((istream*)this, buffer); }
};

inline istream& ws(istream& stream) { __read_spaces(&stream); STREAM_DONE(stream); }

extern istream cin;
