#include <stdio.h>
#include <stdlib.h>
#include <errno.h>
#include <string.h>

int main(void) {
  char *end;
  printf("%d %d %ld %g\n", atoi(" -12x"), atoi("x"), atol("12345678901"), atof("1.5e2z"));
  long value = strtol("0x1fzz", &end, 0);
  printf("%ld %s %ld %lu %g\n", value, end, strtol("-101", NULL, 2), strtoul("-1", NULL, 10), strtod(".5", NULL));
  errno = 0;
  value = strtol("99999999999999999999", NULL, 10);
  printf("%ld %d %s\n", value, errno == ERANGE, strerror(errno));
  div_t parts = div(-7, 2);
  printf("%d %ld %d %d\n", abs(-3), labs(-5000000000), parts.quot, parts.rem);
}
