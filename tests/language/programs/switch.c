#include <stdio.h>

const char *kind(int c) {
  switch (c) {
    default: return "other";
    case 'a': case 'e': return "vowel";
    case '0' ... '9': return "digit";
    case -6 / -2: return "three";
  }
}

int main(void) {
  printf("%s %s %s %s\n", kind('e'), kind('5'), kind(3), kind('?'));
  for (unsigned char i = 0; i < 5; i++) {
    switch (i) {
      int shared;
      case 0: printf("zero ");
      case 1: shared = i; printf("low%d ", shared); break;
      case 2: { switch (i + 1) case 3: continue; }
      case 3: if (i == 0) { case 4: printf("inside "); }
    }
    printf("| ");
  }
  switch (1L << 40) { case 0: puts("cut"); break; case 1L << 40: puts("wide"); }
}
