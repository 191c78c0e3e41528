#include <stdio.h>

int main(void) {
  char exact[3] = "abc", padded[6] = "ab", braced[] = {"hey"}, names[][6] = {"one", "three"}, copy[8];
  const char *from = "copied";
  char *to = copy;
  while ((*to++ = *from++));
  printf("%.3s %d %zu %s %s %c\n", exact, padded[5], sizeof braced, names[1], copy, "hex"[1]);
  printf("%s\n", __func__);
}
