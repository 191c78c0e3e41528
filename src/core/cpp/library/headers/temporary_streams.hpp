// Lets a stream that has no name be read and written, as in `ofstream("log.txt") << text`. Only the headers of
// such streams ask for this one, so that `cout << x` has two templates fewer to try.
// Declares: __temporary_streams

constexpr bool __temporary_streams = true;

template <class T> ostream& operator<<(ostream&& stream, const T& value) { return stream << value; }
template <class T> istream& operator>>(istream&& stream, T&& value) { return stream >> value; }
