#include <stdio.h>
#include <stdarg.h>

double sum(const char *kinds, ...) {
  va_list list;
  double total = 0;
  va_start(list, kinds);
  for (; *kinds; kinds++) total += *kinds == 'i' ? va_arg(list, int) : *kinds == 'd' ? va_arg(list, double) : *va_arg(list, long *);
  va_end(list);
  return total;
}

void say(const char *format, ...) {
  va_list list, again;
  char cut[6];
  va_start(list, format);
  va_copy(again, list);
  vprintf(format, list);
  vsnprintf(cut, sizeof cut, format, again);
  printf(" [%s]\n", cut);
  va_end(list);
  va_end(again);
}

int main(void) {
  long wide = 100;
  say("%s %*.1f %ld %c %g", "sum", 7, sum("idp", (char)1, 2.5f, &wide), 1L << 40, 'x', sum(""));
}
