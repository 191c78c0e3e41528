// Streams over the recording's files.
// Declares: ifstream ofstream fstream

static_assert(__temporary_streams);

#define FILE_STREAM(Stream, Base, Half, usual, always) \
  class Stream : public Base { \
  public: \
    Stream() { __stream_create(this, (Half*)this); } \
    explicit Stream(const char* name, int mode = usual) : Stream() { open(name, mode); } \
    explicit Stream(const string& name, int mode = usual) : Stream() { open(name.c_str(), mode); } \
    Stream(Stream&& other) : Stream() { swap(other); } \
    Stream& operator=(Stream&& other) { __stream_close(this); swap(other); return *this; } \
    ~Stream() { __stream_close(this); } \
    void swap(Stream& other) { __stream_swap(this, &other); } \
    void open(const char* name, int mode = usual) { __stream_open(this, name, mode | always); STREAM_CHECK(*this); } \
    void open(const string& name, int mode = usual) { open(name.c_str(), mode); } \
    bool is_open() const { return __stream_is_open(this); } \
    void close() { if (!__stream_close(this)) setstate(ios::failbit); } \
  };

FILE_STREAM(ifstream, istream, istream, ios::in, ios::in)
FILE_STREAM(ofstream, ostream, ostream, ios::out, ios::out)
FILE_STREAM(fstream, iostream, ostream, ios::in | ios::out, 0)
