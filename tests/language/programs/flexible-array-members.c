#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct text { int length; char bytes[]; };
struct old { int count; long items[1]; };

int main(void) {
  struct text *text = malloc(sizeof *text + 6);
  struct old *old = malloc(sizeof *old + 2 * sizeof(long));
  strcpy(text->bytes, "hello");
  old->items[2] = 9;
  printf("%zu %s %c %ld\n", sizeof(struct text), text->bytes, text->bytes[4], old->items[2]);
  free(text);
  free(old);
}
