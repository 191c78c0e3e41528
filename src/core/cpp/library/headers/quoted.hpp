// Writes a text between quotes, and reads one back.
// Declares: quoted

template <class Text> struct __quoted {
  Text __content;
  char __quote;
  char __escape;
};

inline __quoted<string&> quoted(string& text, char quote = '"', char escape = '\\') { return {text, quote, escape}; }
inline __quoted<string> quoted(const string& text, char quote = '"', char escape = '\\') { return {text, quote, escape}; }

template <class Text> ostream& operator<<(ostream& stream, const __quoted<Text>& given) {
  string text(1, given.__quote);
  for (size_t i = 0; i < given.__content.size(); i++) {
    char c = given.__content[i];
    if (c == given.__quote || c == given.__escape) text += given.__escape;
    text += c;
  }
  return stream << (text += given.__quote);
}

inline istream& operator>>(istream& stream, const __quoted<string&>& given) {
  char c;
  if (!(stream >> c)) return stream;
  if (c != given.__quote) return stream.unget() >> given.__content;
  given.__content.clear();
  while (stream.get(c) && c != given.__quote && (c != given.__escape || stream.get(c))) given.__content += c;
  return stream;
}
