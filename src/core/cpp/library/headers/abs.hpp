// The overloads of `abs`. The one for an `int` is C's.
// Declares: abs

inline long abs(long x) { return labs(x); }
inline long long abs(long long x) { return labs(x); }
inline float abs(float x) { return fabsf(x); }
inline double abs(double x) { return fabs(x); }
inline long double abs(long double x) { return fabsl(x); }
