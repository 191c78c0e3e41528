#include <stdio.h>
#include <ctype.h>

int main(void) {
  for (const char *p = "aZ5 \t!\x7f"; *p; p++)
    printf("%d %d %d %d %d %d %d %d %d %d %d %d\n", isalpha(*p), isdigit(*p), isalnum(*p), isspace(*p), isupper(*p),
           islower(*p), ispunct(*p), isxdigit(*p), isprint(*p), iscntrl(*p), toupper(*p), tolower(*p));
  printf("%d %d\n", isalpha(EOF), toupper(EOF));
}
