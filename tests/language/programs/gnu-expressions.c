#include <alloca.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#define NAME(x) _Generic((x), char: "char", int: "int", long: "long", long long: "long long", unsigned: "unsigned", \
  float: "float", double: "double", long double: "long double", char *: "text", struct pair: "pair", default: "other")
#define SUM_TO(n) ({ int total = 0; for (int i = 1; i <= (n); i++) total += i; total; })
#define CHECK(x) ({ int got = (x); if (got < 0) return got; got; })
#define CAT(a, b) a##b
#define APPLY(f) CAT(tw, f)
#define twice(x) CAT(x, 0) * 2
struct pair { int a, b; };
static int calls;
static int next(void) { return calls++; }
static int both(int a, int b) { return CHECK(a) + CHECK(b); }
static int depth(int n) { return n == 0 ? 0 : 1 + ({ int d; if (n > 0) d = depth(n - 1); else d = 0; d; }); }
static long double last(int n, ...) {
  va_list list;
  va_start(list, n);
  long double value = 0;
  while (n--) value = va_arg(list, long double);
  va_end(list);
  return value;
}
static size_t copy(const char *text) {
  char *room = alloca(strlen(text) + 1);
  return strlen(strcpy(room, text));
}
int main(void) {
  struct pair p = {1, 2};
  char c = 'c', word[4] = "abc";
  printf("%s %s %s %s %s %s\n", NAME(c), NAME('c'), NAME(1L), NAME(1LL + 1), NAME(1u), NAME(1.f * 2));
  printf("%s %s %s %s %s\n", NAME(1.0L + 1), NAME(word), NAME(p), NAME(&p), NAME(c + 1.0));
  int first = next() ?: 7;
  int second = next() ?: 7;
  printf("%d %d %d %s\n", first, second, calls, (char *)0 ?: "none");
  printf("%d %d\n", SUM_TO(4) * 100 + SUM_TO(SUM_TO(2)), depth(5));
  printf("%d %d\n", both(1, 2), both(1, -2));
  struct pair swapped = ({ struct pair q = p; if (q.a < q.b) q = (struct pair){q.b, q.a}; q; });
  printf("%d %d %d\n", swapped.a, APPLY(ice)(3), MAX(MIN(3, 4), 2) + howmany(7, 2));
  long double third = 1.0L / 4, read;
  sscanf("2.5", "%Lf", &read);
  printf("%zu %.3Lf %Lg %Le\n", sizeof third, third * read, last(2, third, read), read);
  printf("%zu %g\n", copy("stack"), 0x1.8p1);
  printf("%d %d %d %d %d %x\n", __builtin_popcount(255), __builtin_clz(1), __builtin_ctzll(1ULL << 40), __builtin_ffs(12),
         __builtin_parity(7), __builtin_bswap32(0x01020304));
}
