#include <stdio.h>
#include <float.h>

float average(float a, float b) { return (a + b) / 2; }

int main(void) {
  float sum = 0;
  double exact = 0, zero = 0;
  for (int i = 0; i < 10; i++) sum += 0.1f, exact += 0.1;
  printf("%.9f %.17g %d %d\n", sum, exact, sum == 1, 0.1f == 0.1);
  printf("%f %d %d %f\n", average(1, 2), (int)-2.9, (char)65.9, 7 / 2 + 7 / 2.0);
  printf("%f %f %f\n", 1 / zero, -1 / zero, -zero);
  printf("%g %g %g %d\n", FLT_MAX, DBL_MIN, DBL_EPSILON, DBL_DIG);
  float big = 16777216;
  big++;
  printf("%.1f %d %d\n", big, !0.5, 0.5 && 1);
}
