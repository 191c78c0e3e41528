// The overloads of `abs` and `div` beside C's for an `int`, and the tests that give a `bool` where C's give an `int`.
// Declares: abs div isnan isinf isfinite signbit

inline long abs(long x) { return labs(x); }
inline long long abs(long long x) { return labs(x); }
inline float abs(float x) { return fabsf(x); }
inline double abs(double x) { return fabs(x); }
inline long double abs(long double x) { return fabsl(x); }

inline ldiv_t div(long x, long y) { return ldiv(x, y); }
inline ldiv_t div(long long x, long long y) { return ldiv(x, y); }

inline bool isnan(double x) { return x != x; }
inline bool isinf(double x) { return fabs(x) > DBL_MAX; }
inline bool isfinite(double x) { return fabs(x) <= DBL_MAX; }
inline bool signbit(double x) { return copysign(1, x) < 0; }
