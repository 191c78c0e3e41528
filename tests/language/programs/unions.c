#include <stdio.h>

union word { unsigned whole; unsigned char bytes[4]; float real; };
struct value { enum { NUMBER, TEXT } kind; union { double number; const char *text; }; };

int main(void) {
  union word word = {0x01020304};
  printf("%d %zu ", word.bytes[0], sizeof word);
  word.real = 1;
  printf("%x\n", word.whole);
  struct value values[] = {{NUMBER, {2.5}}, {.kind = TEXT, .text = "text"}};
  printf("%g %s\n", values[0].number, values[1].text);
}
