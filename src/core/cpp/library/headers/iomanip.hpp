// The manipulators that take an argument.
// Declares: setw setfill setprecision setbase setiosflags resetiosflags

// One change of a stream's format.
struct __manipulator {
  enum { __width, __fill, __precision, __base, __set, __reset };
  int __kind;
  int __value;

  void __apply(ios& stream) const {
    switch (__kind) {
    case __width: __stream_set_width(&stream, __value); break;
    case __fill: __stream_set_fill(&stream, __value); break;
    case __precision: __stream_set_precision(&stream, __value); break;
    case __base: __stream_change_flags(&stream, __value, ios::basefield); break;
    case __set: __stream_change_flags(&stream, __value, 0); break;
    default: __stream_change_flags(&stream, 0, __value);
    }
  }
};

inline ostream& operator<<(ostream& stream, __manipulator change) { change.__apply(stream); return stream; }
inline istream& operator>>(istream& stream, __manipulator change) { change.__apply(stream); return stream; }

inline __manipulator setw(int columns) { return {__manipulator::__width, columns}; }
inline __manipulator setfill(char c) { return {__manipulator::__fill, c}; }
inline __manipulator setprecision(int digits) { return {__manipulator::__precision, digits}; }
inline __manipulator setiosflags(int flags) { return {__manipulator::__set, flags}; }
inline __manipulator resetiosflags(int flags) { return {__manipulator::__reset, flags}; }
inline __manipulator setbase(int base) {
  return {__manipulator::__base, base == 8 ? ios::oct : base == 10 ? ios::dec : base == 16 ? ios::hex : 0};
}
