#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define REAL(call) do { errno = 0; double x = (call); printf("%s = %.12g, errno %d\n", #call, x != x ? fabs(x) : x, errno); } while (0)
#define WHOLE(call) do { errno = 0; long n = (call); printf("%s = %ld, errno %d\n", #call, n, errno); } while (0)
int main(void) {
  volatile double zero = 0, one = 1, big = 1e308, inf = INFINITY;
  volatile size_t huge = 1UL << 40;
  char *end, text[32];
  const char *reals[] = {"1e999", "-1e999", "1e-999", "0e-999", "4e-324", "0x1p3", "-0x.8", "0x", "0x1p", "1e", "1e+", ".", "-.5e1x", " \n+inf", "infinit", "nan(1)", "1,5", ""};
  for (int i = 0; i < 18; i++) { REAL(strtod(reals[i], &end)); printf("%d\n", (int)(end - reals[i])); }
  REAL(strtof("1e39", 0)); REAL(atof("0x10"));
  const char *wholes[] = {"9223372036854775808", "-9223372036854775809", "0x", "0x1g", "09", "-", " +7z", "-1"};
  for (int i = 0; i < 8; i++) { WHOLE(strtol(wholes[i], &end, 0)); WHOLE(strtoul(wholes[i], 0, 10)); printf("%d\n", (int)(end - wholes[i])); }
  WHOLE(strtol("z", 0, 36)); WHOLE(strtol("1", 0, 1)); WHOLE(atoi("2147483648"));
  REAL(log(zero)); REAL(log(-one)); REAL(log10(zero)); REAL(log2(-one)); REAL(log1p(-one)); REAL(sqrt(-one)); REAL(sqrt(-zero));
  REAL(pow(-one, inf)); REAL(pow(-one, 0.5)); REAL(pow(zero, -one)); REAL(pow(big, 2)); REAL(pow(big, -2)); REAL(pow(NAN, zero)); REAL(pow(zero, 2));
  REAL(exp(1000 * one)); REAL(exp(-1000 * one)); REAL(exp(-inf)); REAL(cosh(big)); REAL(acos(2 * one)); REAL(atanh(one)); REAL(sin(inf));
  REAL(fmod(one, zero)); REAL(fmod(-7 * one, 2)); REAL(remainder(7 * one, 2)); REAL(hypot(big, big * 1.5)); REAL(atan2(-zero, -one));
  REAL(round(-0.5 * one)); REAL(round(0.49999999999999994 * one)); REAL(rint(2.5 * one)); REAL(ceil(-0.5 * one)); REAL(cbrt(-27 * one));
  REAL(fmin(NAN, one)); REAL(ldexp(one, 1024)); REAL(sqrtf(2 * one)); REAL(fma(2 * one, 3, 4));
  WHOLE(calloc(huge, huge) == NULL); WHOLE(ldiv(-7, 2).rem); WHOLE(lround(-2.5 * one));
  for (int code = -1; code < 43; code += code < 40 ? 1 : 60) puts(strerror(code));
  WHOLE(snprintf(text, 4, "%s", "abcdef")); puts(text);
  WHOLE(sscanf("0x1p4 ab", "%lf %2c", (double *)text, text + 8)); printf("%g\n", *(double *)text);
  WHOLE(sscanf("", "%d", (int *)text)); WHOLE(sscanf("-", "%d", (int *)text)); WHOLE(sscanf("ab", "%3c", text));
  printf("[%5.2s] [%-4c] [%+.0f] [%#.0e] [%#o] [% d] [%05d] [%.0d] [%G] [%hhd] [%a] [%.1a]\n", "abc", 'x', 0.5, 2.0, 8, 3, -42, 0, 1e-10, 200, 10.0, 0.1);
  strcpy(text, ",a,,b");
  for (char *word = strtok(text, ","); word; word = strtok(NULL, ",")) puts(word);
  WHOLE(strchr(text, 0) - text); WHOLE(strstr(text, "") - text); WHOLE(strcspn("abc", "")); WHOLE(toupper(EOF)); WHOLE(isalpha(200) != 0);
  WHOLE(stpcpy(text, "ab") - text); WHOLE(strcmp("a", text) < 0);
}
