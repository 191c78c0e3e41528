#include <stdio.h>

int main(void) {
  char line[32], cut[4];
  int length = sprintf(line, "%s-%02d", "id", 7);
  length += sprintf(line + length, "/%c", 'x');
  int wanted = snprintf(cut, sizeof cut, "%d", 123456);
  fprintf(stdout, "%s %d %s %d %d\n", line, length, cut, wanted, snprintf(NULL, 0, "%5s", ""));
}
