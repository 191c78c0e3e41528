// Writes and reads dates by the formats of `strftime`.
// Declares: put_time get_time

struct __time_text {
  const tm* __time;
  const char* __format;
};

inline __time_text put_time(const tm* time, const char* format) { return {time, format}; }

inline ostream& operator<<(ostream& stream, __time_text given) {
  char text[256];
  return stream.write(text, strftime(text, sizeof text, given.__format, given.__time));
}

// It takes no more digits than `most` has, and stores the number less `origin`.
inline void __read_field(istream& stream, int& field, int least, int most, int origin = 0) {
  int value = 0, rest = most;
  for (; rest && isdigit(stream.rdbuf()->sgetc()); rest /= 10) value = value * 10 + stream.get() - '0';
  if (rest == most || value < least || value > most) stream.setstate(ios::failbit);
  else field = value - origin;
}

// The name of a month or a day, whole or in three letters. `field` is a member of `names`, and is counted up until it fits.
inline void __read_name(istream& stream, int& result, tm& names, int& field, int count, const char* format) {
  char word[12] = {}, name[12];
  for (int length = 0; length < 11 && isalpha(stream.rdbuf()->sgetc());) word[length++] = stream.get();
  for (field = 0; field < count; field++) {
    strftime(name, sizeof name, format, &names);
    if (strcasecmp(word, name) == 0 || (strlen(word) == 3 && strncasecmp(word, name, 3) == 0)) return void(result = field);
  }
  stream.setstate(ios::failbit);
}

inline void __read_time(istream& stream, tm& time, const char* format) {
  tm names = {};
  for (; *format && stream; format++) {
    if (isspace(*format)) while (isspace(stream.rdbuf()->sgetc())) stream.get();
    else if (*format != '%' || *++format == '%') {
      if (stream.rdbuf()->sgetc() == *format) stream.get();
      else stream.setstate(ios::failbit);
    } else switch (*format) {
      case 'Y': __read_field(stream, time.tm_year, 0, 9999, 1900); break;
      case 'y': __read_field(stream, time.tm_year, 0, 99); if (stream && time.tm_year < 69) time.tm_year += 100; break;
      case 'm': __read_field(stream, time.tm_mon, 1, 12, 1); break;
      case 'd': case 'e': __read_field(stream, time.tm_mday, 1, 31); break;
      case 'H': __read_field(stream, time.tm_hour, 0, 23); break;
      case 'M': __read_field(stream, time.tm_min, 0, 59); break;
      case 'S': __read_field(stream, time.tm_sec, 0, 60); break;
      case 'b': case 'B': __read_name(stream, time.tm_mon, names, names.tm_mon, 12, "%B"); break;
      case 'a': case 'A': __read_name(stream, time.tm_wday, names, names.tm_wday, 7, "%A"); break;
      case 'D': __read_time(stream, time, "%m/%d/%y"); break;
      case 'R': __read_time(stream, time, "%H:%M"); break;
      case 'T': __read_time(stream, time, "%H:%M:%S"); break;
      default: __bad_time_format(*format);
    }
  }
}

struct __time_target {
  tm* __time;
  const char* __format;
};

inline __time_target get_time(tm* time, const char* format) { return {time, format}; }

inline istream& operator>>(istream& stream, __time_target given) {
  if (stream.flags() & ios::skipws) stream >> ws;
  __read_time(stream, *given.__time, given.__format);
  if (stream.rdbuf()->sgetc() < 0) stream.setstate(ios::eofbit);
  return stream;
}
