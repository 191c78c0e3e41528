#include <stdio.h>
#include <string.h>

void prefix(const char *p, int m, int *fail) {
  int k = -1;
  fail[0] = -1;
  for (int i = 0; i < m; i++) {
    while (k >= 0 && p[k] != p[i])
      k = fail[k];
    fail[i + 1] = ++k;
  }
}

int main(void) {
  char text[] = "abababcabababababcab", pat[] = "abababc";
  int fail[8], m = strlen(pat), k = 0;
  prefix(pat, m, fail);
  for (int i = 0; text[i]; i++) {
    while (k >= 0 && pat[k] != text[i])
      k = fail[k];
    if (++k == m) {
      printf("match at %d\n", i - m + 1);
      k = fail[k];
    }
  }
  return 0;
}
