// From numbers to strings and back.
// Declares: to_string stoi stol stoll stoul stoull stof stod stold

#define SPELLS(Type, format) \
  inline string to_string(Type value) { string text; __string_format(&text, format, value); return text; }

SPELLS(int, "%d") SPELLS(unsigned, "%u") SPELLS(long, "%ld") SPELLS(unsigned long, "%lu")
SPELLS(long long, "%lld") SPELLS(unsigned long long, "%llu") SPELLS(double, "%f") SPELLS(long double, "%Lf")

// `length` is how many characters made the number: 0 if there was none, and -1 if it does not fit.
inline void __check_parsed(const char* function, long length, size_t* used) {
  if (length == 0) throw invalid_argument(function);
  if (length < 0) throw out_of_range(function);
  if (used) *used = length;
}

#define PARSES(Type, name, base, ...) \
  inline Type name(const string& text, __VA_ARGS__) { \
    Type value; \
    __check_parsed(#name, __parse_number(text.c_str(), base, &value), used); \
    return value; \
  }
#define PARSES_INTEGER(Type, name) PARSES(Type, name, base, size_t* used = nullptr, int base = 10)
#define PARSES_REAL(Type, name) PARSES(Type, name, 10, size_t* used = nullptr)

PARSES_INTEGER(int, stoi) PARSES_INTEGER(long, stol) PARSES_INTEGER(long long, stoll)
PARSES_INTEGER(unsigned long, stoul) PARSES_INTEGER(unsigned long long, stoull)
PARSES_REAL(float, stof) PARSES_REAL(double, stod) PARSES_REAL(long double, stold)
