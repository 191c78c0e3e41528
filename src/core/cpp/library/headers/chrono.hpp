// Durations and clocks. A clock counts a microsecond for each step, and adds the time that the program has slept.
// Declares: chrono this_thread ratio nano micro milli centi kilo mega

constexpr long __common_factor(long a, long b) { return b == 0 ? a : __common_factor(b, a % b); }

template <long Top, long Bottom = 1> struct ratio {
  static constexpr long num = Top / __common_factor(Top, Bottom);
  static constexpr long den = Bottom / __common_factor(Top, Bottom);
};

typedef ratio<1, 1000000000> nano;
typedef ratio<1, 1000000> micro;
typedef ratio<1, 1000> milli;
typedef ratio<1, 100> centi;
typedef ratio<1000> kilo;
typedef ratio<1000000> mega;

long __nanoseconds_slept;

namespace chrono {

template <class Rep, class Period = ratio<1>> class duration;

template <class To, class Rep, class Period> To duration_cast(const duration<Rep, Period>& from) {
  typedef ratio<Period::num * To::period::den, Period::den * To::period::num> Factor;
  typedef decltype(Rep() + typename To::rep() + 0L) Wide;
  return To((typename To::rep)((Wide)from.count() * Factor::num / Factor::den));
}

template <class Rep, class Period> class duration {
  Rep ticks;

public:
  typedef Rep rep;
  typedef Period period;

  duration() = default;
  explicit duration(Rep count) : ticks(count) {}
  template <class R, class P> duration(const duration<R, P>& other) : ticks(duration_cast<duration>(other).count()) {}
  Rep count() const { return ticks; }
  static duration zero() { return duration(0); }
  static duration max() { return duration(numeric_limits<Rep>::max()); }
  static duration min() { return duration(numeric_limits<Rep>::lowest()); }
  duration operator-() const { return duration(-ticks); }
  duration& operator+=(const duration& other) { ticks += other.ticks; return *this; }
  duration& operator-=(const duration& other) { ticks -= other.ticks; return *this; }
  duration& operator*=(Rep factor) { ticks *= factor; return *this; }
  duration& operator/=(Rep divisor) { ticks /= divisor; return *this; }
};

typedef duration<long, nano> nanoseconds;
typedef duration<long, micro> microseconds;
typedef duration<long, milli> milliseconds;
typedef duration<long> seconds;
typedef duration<long, ratio<60>> minutes;
typedef duration<long, ratio<3600>> hours;

// The duration that holds both of two others exactly.
template <class R, class P, class S, class Q>
using __common = duration<decltype(R() + S()), ratio<__common_factor(P::num, Q::num), P::den / __common_factor(P::den, Q::den) * Q::den>>;

#define OF_DURATIONS(op, result) \
  template <class R, class P, class S, class Q> auto operator op(const duration<R, P>& left, const duration<S, Q>& right) { \
    typedef __common<R, P, S, Q> Common; \
    return result(Common(left).count() op Common(right).count()); \
  }
OF_DURATIONS(+, Common) OF_DURATIONS(-, Common) OF_DURATIONS(%, Common) OF_DURATIONS(/, )
OF_DURATIONS(==, ) OF_DURATIONS(!=, ) OF_DURATIONS(<, ) OF_DURATIONS(>, ) OF_DURATIONS(<=, ) OF_DURATIONS(>=, )

template <class R, class P, class S, class Product = decltype(R() * (S)0.5)>
duration<Product, P> operator*(const duration<R, P>& left, S right) { return duration<Product, P>(left.count() * right); }
template <class R, class P, class S, class Product = decltype(R() * (S)0.5)>
duration<Product, P> operator*(S left, const duration<R, P>& right) { return right * left; }
template <class R, class P, class S, class Product = decltype(R() * (S)0.5)>
duration<Product, P> operator/(const duration<R, P>& left, S right) { return duration<Product, P>(left.count() / right); }

template <class Clock, class Duration = nanoseconds> class time_point {
  Duration since_epoch;

public:
  typedef Clock clock;
  typedef Duration duration;

  time_point() : since_epoch(0) {}
  explicit time_point(const Duration& since) : since_epoch(since) {}
  template <class D> time_point(const time_point<Clock, D>& other) : since_epoch(other.time_since_epoch()) {}
  Duration time_since_epoch() const { return since_epoch; }
  time_point& operator+=(const Duration& later) { since_epoch += later; return *this; }
  time_point& operator-=(const Duration& earlier) { since_epoch -= earlier; return *this; }
};

template <class To, class Clock, class D> time_point<Clock, To> time_point_cast(const time_point<Clock, D>& from) {
  return time_point<Clock, To>(duration_cast<To>(from.time_since_epoch()));
}

#define OF_POINTS(op) \
  template <class Clock, class D, class E> auto operator op(const time_point<Clock, D>& left, const time_point<Clock, E>& right) { \
    return left.time_since_epoch() op right.time_since_epoch(); \
  }
OF_POINTS(-) OF_POINTS(==) OF_POINTS(!=) OF_POINTS(<) OF_POINTS(>) OF_POINTS(<=) OF_POINTS(>=)

#define MOVES_POINT(op) \
  template <class Clock, class D, class R, class P> auto operator op(const time_point<Clock, D>& left, const duration<R, P>& right) { \
    auto since = left.time_since_epoch() op right; \
    return time_point<Clock, decltype(since)>(since); \
  }
MOVES_POINT(+) MOVES_POINT(-)

#define CLOCK(Clock, steady) \
  typedef nanoseconds duration; \
  typedef long rep; \
  typedef nano period; \
  typedef chrono::time_point<Clock> time_point; \
  static constexpr bool is_steady = steady; \
  static time_point now() { return time_point(nanoseconds(time(nullptr) * 1000000000 + ::clock() * 1000 + __nanoseconds_slept)); }

struct steady_clock { CLOCK(steady_clock, true) };
struct system_clock {
  CLOCK(system_clock, false)
  static long to_time_t(const time_point& point) { return point.time_since_epoch().count() / 1000000000; }
  static time_point from_time_t(long count) { return time_point(seconds(count)); }
};
typedef system_clock high_resolution_clock;

}

namespace this_thread {
template <class R, class P> void sleep_for(const chrono::duration<R, P>& time) {
  __nanoseconds_slept += chrono::duration_cast<chrono::nanoseconds>(time).count();
}
}
