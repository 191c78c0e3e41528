#include <stdio.h>
#include <limits.h>

#define LEVEL 2
#define EMPTY

int main(void) {
#if LEVEL > 2
  puts("high");
#elif defined(EMPTY) && !defined MISSING && LEVEL * 2 == 4
  puts("middle");
#  ifndef LEVEL
#    error never
#  endif
#else
  puts("low");
#endif
#if 0
  This isn't C, and #include "nothing.h" is never read.
#endif
#if MISSING || -1 < 0u || ULONG_MAX - 1 < UINT_MAX
  puts("signed");
#endif
#ifdef _WIN32
  puts("windows");
#elif 'a' == 97
  puts("elsewhere");
#endif
}
