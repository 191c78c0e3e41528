// Random engines, and distributions that turn their output into the same numbers as libstdc++'s do.
// Declares: mt19937 mt19937_64 minstd_rand0 minstd_rand default_random_engine random_device
// Declares: uniform_int_distribution uniform_real_distribution bernoulli_distribution normal_distribution
// Declares: exponential_distribution discrete_distribution seed_seq

// Spreads a few seeds over an engine's whole state, by the two rounds of mixing that the standard lays down.
class seed_seq {
  unsigned* __seeds;
  unsigned __count;
  static unsigned __folded(unsigned word) { return word ^ (word >> 27); }

public:
  template <class It> seed_seq(It first, It last) : __seeds(__allocate<unsigned>(std::distance(first, last), "seed_seq")), __count(0) {
    for (; first != last; ++first) __seeds[__count++] = *first;
  }
  template <class T> seed_seq(initializer_list<T> seeds) : seed_seq(seeds.begin(), seeds.end()) {}
  seed_seq(const seed_seq&) = delete;
  ~seed_seq() { free(__seeds); }

  template <class It> void generate(It out, It last) {
    unsigned n = last - out;
    if (n == 0) return;
    unsigned t = n >= 623 ? 11 : n >= 68 ? 7 : n >= 39 ? 5 : n >= 7 ? 3 : (n - 1) / 2;
    unsigned p = (n - t) / 2, q = p + t, rounds = __count < n ? n : __count + 1;
    for (unsigned k = 0; k < n; k++) out[k] = 0x8b8b8b8b;
    for (unsigned k = 0; k < rounds; k++) {
      unsigned first = 1664525 * __folded(out[k % n] ^ out[(k + p) % n] ^ out[(k + n - 1) % n]);
      unsigned second = first + (k == 0 ? __count : k % n + (k <= __count ? __seeds[k - 1] : 0));
      out[(k + p) % n] = (unsigned)out[(k + p) % n] + first;
      out[(k + q) % n] = (unsigned)out[(k + q) % n] + second;
      out[k % n] = second;
    }
    for (unsigned k = rounds; k < rounds + n; k++) {
      unsigned first = 1566083941 * __folded(out[k % n] + out[(k + p) % n] + out[(k + n - 1) % n]);
      out[(k + p) % n] ^= first;
      out[(k + q) % n] ^= first - k % n;
      out[k % n] = first - k % n;
    }
  }
};

// The Mersenne Twister of Matsumoto and Nishimura. The parameters have the names that the standard gives them.
template <class Word, int n, int m, Word a, int u, Word d, int s, Word b, int t, Word c, int l, Word f>
class __twister {
  Word __state[n];
  int __next;

public:
  typedef unsigned long result_type;
  static constexpr unsigned long default_seed = 5489;
  static constexpr unsigned long min() { return 0; }
  static constexpr unsigned long max() { return (Word)-1; }

  __twister() { seed(); }
  explicit __twister(unsigned long value) { seed(value); }
  explicit __twister(seed_seq& seeds) { seed(seeds); }
  void seed(seed_seq& seeds) { seeds.generate((unsigned*)__state, (unsigned*)(__state + n)); __next = 0; }
  void seed(unsigned long value = 5489) {
    Word word = __state[0] = value;
    for (int i = 1; i < n; i++) __state[i] = word = f * (word ^ (word >> (sizeof(Word) * 8 - 2))) + i;
    __next = 0;
  }
  // Each word of the state is renewed just before it is used.
  unsigned long operator()() {
    int i = __next;
    __next = (i + 1) % n;
    Word joined = (__state[i] & ~(Word)0x7fffffff) | (__state[__next] & 0x7fffffff);
    Word word = __state[i] = __state[(i + m) % n] ^ (joined >> 1) ^ (joined & 1 ? a : 0);
    word ^= (word >> u) & d;
    word ^= (word << s) & b;
    word ^= (word << t) & c;
    return word ^ (word >> l);
  }
  void discard(unsigned long long count) { while (count--) (*this)(); }
};

typedef __twister<unsigned, 624, 397, 0x9908b0df, 11, 0xffffffff, 7, 0x9d2c5680, 15, 0xefc60000, 18, 1812433253> mt19937;
typedef __twister<unsigned long, 312, 156, 0xb5026f5aa96619e9, 29, 0x5555555555555555, 17, 0x71d67fffeda60000, 37,
  0xfff7eee000000000, 43, 6364136223846793005> mt19937_64;

template <unsigned long multiplier> class __congruential {
  unsigned long __state;

public:
  typedef unsigned long result_type;
  static constexpr unsigned long min() { return 1; }
  static constexpr unsigned long max() { return 2147483646; }

  __congruential() : __state(1) {}
  explicit __congruential(unsigned long value) { seed(value); }
  explicit __congruential(seed_seq& seeds) { seed(seeds); }
  void seed(seed_seq& seeds) { unsigned words[4]; seeds.generate(words, words + 4); seed(words[3]); }
  void seed(unsigned long value = 1) { __state = value % 2147483647 ? value % 2147483647 : 1; }
  unsigned long operator()() { return __state = __state * multiplier % 2147483647; }
  void discard(unsigned long long count) { while (count--) (*this)(); }
};

typedef __congruential<16807> minstd_rand0;
typedef __congruential<48271> minstd_rand;
typedef minstd_rand0 default_random_engine;

// A run must be repeatable, so all devices draw on one fixed sequence.
class random_device {
public:
  typedef unsigned result_type;
  static constexpr unsigned min() { return 0; }
  static constexpr unsigned max() { return UINT_MAX; }

  random_device() {}
  unsigned operator()() {
    static unsigned long state = 0;
    state = state * 6364136223846793005 + 1442695040888963407;
    return state >> 32;
  }
};

// The upper 64 bits of a product.
inline unsigned long __upper_product(unsigned long x, unsigned long y) {
  unsigned long x0 = x & UINT_MAX, x1 = x >> 32, y0 = y & UINT_MAX, y1 = y >> 32;
  unsigned long middle = x1 * y0 + (x0 * y0 >> 32);
  return x1 * y1 + (middle >> 32) + ((x0 * y1 + (middle & UINT_MAX)) >> 32);
}

// A number from 0 to `most`, each as likely. Draws that would favour some are thrown away. An engine of 32 or 64
// whole bits is scaled by multiplying (Lemire's method), and any other by dividing. One whose range is too small
// is asked more than once.
template <class Engine> unsigned long __uniform(Engine& engine, unsigned long most) {
  unsigned long least = Engine::min(), range = Engine::max() - least, count = most + 1, drawn;
  if (range == most) return engine() - least;
  if (range < most) {
    unsigned long upper;
    do {
      upper = (range + 1) * __uniform(engine, most / (range + 1));
      drawn = upper + (engine() - least);
    } while (drawn > most || drawn < upper);
    return drawn;
  }
  if (range == UINT_MAX) {
    do drawn = engine() * count; while ((drawn & UINT_MAX) < (range + 1) % count);
    return drawn >> 32;
  }
  if (range == ULONG_MAX) {
    do drawn = engine(); while (drawn * count < -count % count);
    return __upper_product(drawn, count);
  }
  unsigned long share = range / count;
  do drawn = engine() - least; while (drawn >= share * count);
  return drawn / share;
}

// A number from 0 up to but without 1, from as many draws as it takes to fill the type's digits.
template <class Real, class Engine> Real __fraction(Engine& engine) {
  double range = (double)(Engine::max() - Engine::min()) + 1;
  Real sum = 0, scale = 1;
  for (int draws = sizeof(Real) > 4 && range < 1e18 ? 2 : 1; draws > 0; draws--) {
    sum += (Real)(engine() - Engine::min()) * scale;
    scale *= range;
  }
  Real fraction = sum / scale;
  return fraction < 1 ? fraction : (Real)1 - (sizeof(Real) > 4 ? DBL_EPSILON : FLT_EPSILON) / 2;
}

#define BETWEEN(T) \
  typedef T result_type; \
  T a() const { return __low; } \
  T b() const { return __high; } \
  T min() const { return __low; } \
  T max() const { return __high; } \
  void reset() {}

template <class T = int> class uniform_int_distribution {
  T __low, __high;

public:
  BETWEEN(T)
  uniform_int_distribution() : uniform_int_distribution(0) {}
  explicit uniform_int_distribution(T low, T high = numeric_limits<T>::max()) : __low(low), __high(high) {}
  template <class Engine> T operator()(Engine& engine) { return __uniform(engine, (unsigned long)__high - __low) + __low; }
};

template <class T = double> class uniform_real_distribution {
  T __low, __high;

public:
  BETWEEN(T)
  uniform_real_distribution() : __low(0), __high(1) {}
  explicit uniform_real_distribution(T low, T high = 1) : __low(low), __high(high) {}
  template <class Engine> T operator()(Engine& engine) { return __fraction<T>(engine) * (__high - __low) + __low; }
};

class bernoulli_distribution {
  double __chance;

public:
  typedef bool result_type;
  explicit bernoulli_distribution(double chance = 0.5) : __chance(chance) {}
  double p() const { return __chance; }
  template <class Engine> bool operator()(Engine& engine) { return __fraction<double>(engine) < __chance; }
};

template <class T = double> class exponential_distribution {
  T __rate;

public:
  typedef T result_type;
  explicit exponential_distribution(T rate = 1) : __rate(rate) {}
  T lambda() const { return __rate; }
  template <class Engine> T operator()(Engine& engine) { return -log(1 - __fraction<T>(engine)) / __rate; }
};

template <class T = int> class discrete_distribution {
  vector<double> __chances;

public:
  typedef T result_type;
  discrete_distribution() : __chances(1, 1.0) {}
  discrete_distribution(initializer_list<double> weights) : discrete_distribution(weights.begin(), weights.end()) {}
  template <class It> discrete_distribution(It first, It last) : __chances(first, last) {
    double total = std::accumulate(__chances.begin(), __chances.end(), 0.0);
    for (double& chance : __chances) chance /= total;
  }
  vector<double> probabilities() const { return __chances; }
  template <class Engine> T operator()(Engine& engine) {
    if (__chances.size() < 2) return 0;
    double drawn = __fraction<double>(engine), sum = __chances[0];
    size_t index = 0;
    while (sum < drawn && index + 1 < __chances.size()) sum += __chances[++index];
    return index;
  }
};

// Marsaglia's polar method: a point in the unit circle gives two values, and the second is kept for the next call.
template <class T = double> class normal_distribution {
  T __mean, __deviation, __spare = 0;
  bool __has_spare = false;

public:
  typedef T result_type;
  explicit normal_distribution(T mean = 0, T deviation = 1) : __mean(mean), __deviation(deviation) {}
  T mean() const { return __mean; }
  T stddev() const { return __deviation; }
  void reset() { __has_spare = false; }
  template <class Engine> T operator()(Engine& engine) {
    __has_spare = !__has_spare;
    if (!__has_spare) return __spare * __deviation + __mean;
    T x, y, square;
    do {
      x = 2 * __fraction<T>(engine) - 1;
      y = 2 * __fraction<T>(engine) - 1;
      square = x * x + y * y;
    } while (square > 1 || square == 0);
    T scale = sqrt(-2 * log(square) / square);
    __spare = x * scale;
    return y * scale * __deviation + __mean;
  }
};
