// `bitset`. Its words have 32 bits, which the machine works on fastest, and take as much room as libstdc++'s.
// Declares: bitset

#define WORDS ((int)(length ? (length + 63) / 64 * 2 : 2))
#define EACH for (int i = 0; i < WORDS; i++)
#define CHECK(function) if (index >= length) __bad_position("bitset::%s: __position (which is %zu) >= _Nb (which is %zu)", function, index, length)
#define INDEX if (index >= length) __bad_index("bitset", index, length)
#define COMBINES(op, assignment) \
  bitset& operator assignment(const bitset& other) { EACH __words[i] assignment other.__words[i]; return *this; } \
  bitset operator op(const bitset& other) const { return bitset(*this) assignment other; }

template <size_t length> struct bitset {
  unsigned __words[WORDS];

  struct reference {
    unsigned* __word;
    unsigned __mask;
    operator bool() const { return *__word & __mask; }
    bool operator~() const { return !(*__word & __mask); }
    reference& operator=(bool bit) { *__word = bit ? *__word | __mask : *__word & ~__mask; return *this; }
    reference& operator=(const reference& other) { return *this = (bool)other; }
    reference& flip() { *__word ^= __mask; return *this; }
  };

  bitset() : __words() {}
  bitset(unsigned long long number) : __words() {
    __words[0] = number;
    __words[1] = number >> 32;
    __trim();
  }
  explicit bitset(const string& digits, size_t from = 0, size_t count = (size_t)-1) : __words() { __read(digits.substr(from, count)); }
  template <class Char> explicit bitset(const Char* digits) : __words() { __read(digits); }

  constexpr size_t size() const { return length; }
  size_t count() const {
    int ones = 0;
    EACH ones += __builtin_popcount(__words[i]);
    return ones;
  }
  bool any() const { EACH if (__words[i]) return true; return false; }
  bool none() const { return !any(); }
  bool all() const { return count() == length; }
  bool operator[](size_t index) const { INDEX; return __words[(int)index >> 5] >> ((int)index & 31) & 1; }
  reference operator[](size_t index) { INDEX; return {__words + ((int)index >> 5), 1u << ((int)index & 31)}; }
  // These two are libstdc++'s own, and common in contests.
  size_t _Find_first() const { return _Find_next(-1); }
  size_t _Find_next(size_t index) const {
    while (++index < size()) if ((*this)[index]) return index;
    return size();
  }
  bool test(size_t index) const { CHECK("test"); return (*this)[index]; }
  bitset& set() { EACH __words[i] = ~0u; return __trim(); }
  bitset& reset() { EACH __words[i] = 0; return *this; }
  bitset& flip() { EACH __words[i] = ~__words[i]; return __trim(); }
  bitset& set(size_t index, bool bit = true) { CHECK("set"); (*this)[index] = bit; return *this; }
  bitset& reset(size_t index) { CHECK("reset"); (*this)[index] = false; return *this; }
  bitset& flip(size_t index) { CHECK("flip"); (*this)[index].flip(); return *this; }

  COMBINES(&, &=) COMBINES(|, |=) COMBINES(^, ^=)
  bitset operator~() const { return bitset(*this).flip(); }
  bitset& operator<<=(size_t count) {
    int words = count < length ? count / 32 : WORDS, bits = count % 32;
    for (int i = WORDS - 1; i >= 0; i--) __words[i] = __word(i - words) << bits | __word(i - words - 1) >> 1 >> (31 - bits);
    return __trim();
  }
  bitset& operator>>=(size_t count) {
    int words = count < length ? count / 32 : WORDS, bits = count % 32;
    EACH __words[i] = __word(i + words) >> bits | __word(i + words + 1) << 1 << (31 - bits);
    return *this;
  }
  bitset operator<<(size_t count) const { return bitset(*this) <<= count; }
  bitset operator>>(size_t count) const { return bitset(*this) >>= count; }
  bool operator==(const bitset& other) const { EACH if (__words[i] != other.__words[i]) return false; return true; }
  bool operator!=(const bitset& other) const { return !(*this == other); }

  unsigned long to_ulong() const { return __number("_Base_bitset::_M_do_to_ulong"); }
  unsigned long long to_ullong() const { return __number("_Base_bitset::_M_do_to_ullong"); }
  string to_string(char zero = '0', char one = '1') const {
    string digits(length, zero);
    for (size_t i = 0; i < length; i++) if ((*this)[i]) digits[length - 1 - i] = one;
    return digits;
  }

  unsigned __word(int index) const { return index >= 0 && index < WORDS ? __words[index] : 0; }
  // Clears the bits past the last.
  bitset& __trim() {
    for (int i = length / 32; i < WORDS; i++) __words[i] &= i == length / 32 ? (1u << length % 32) - 1 : 0;
    return *this;
  }
  unsigned long __number(const char* function) const {
    for (int i = 2; i < WORDS; i++) if (__words[i]) throw overflow_error(function);
    return (unsigned long)__words[1] << 32 | __words[0];
  }
  void __read(const string& digits) {
    size_t count = digits.size() < length ? digits.size() : length;
    for (size_t i = 0; i < count; i++) {
      if (digits[i] != '0' && digits[i] != '1') throw invalid_argument("bitset::_M_copy_from_ptr");
      (*this)[count - 1 - i] = digits[i] == '1';
    }
  }
};

template <size_t length> ostream& operator<<(ostream& stream, const bitset<length>& bits) { return stream << bits.to_string(); }
template <size_t length> istream& operator>>(istream& stream, bitset<length>& bits) {
  string digits;
  for (stream >> ws; digits.size() < length && (stream.peek() == '0' || stream.peek() == '1');) digits += (char)stream.get();
  if (digits.empty()) stream.setstate(ios::failbit);
  else bits = bitset<length>(digits);
  return stream;
}
