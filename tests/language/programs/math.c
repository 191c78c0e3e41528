#include <stdio.h>
#include <math.h>

int main(void) {
  double two = 2, whole;
  int exponent;
  printf("%f %f %f %f %f\n", sqrt(two), pow(two, 0.5), exp(two), log(two), log10(1000));
  printf("%f %f %f %f\n", sin(M_PI / 6), cos(two), atan2(1, two), hypot(3, 4));
  printf("%g %g %g %g %g %ld\n", floor(-2.5), ceil(-2.5), round(-2.5), rint(2.5), trunc(2.9), lround(2.5));
  printf("%g %g %g %g %.7f\n", fabs(-two), fmod(-7, two), fmax(NAN, two), log2(1024), sqrtf(two));
  printf("%ld %.0f %d %d\n", (long)pow(two + 5, 18), pow(two * 5, 22), isnan(sqrt(-two)) != 0, isfinite(two));
  double fraction = modf(3.25, &whole), mantissa = frexp(48, &exponent);
  printf("%g %g %g %d %g\n", fraction, whole, mantissa, exponent, ldexp(mantissa, exponent));
}
