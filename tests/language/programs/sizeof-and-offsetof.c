#include <stdio.h>
#include <stddef.h>
#include <stdalign.h>
#include <assert.h>

struct padded { char a; double b; short c[3]; struct { char d; int e; } inner; };
struct arena { char tag; alignas(max_align_t) char bytes[20]; };
static_assert(offsetof(struct padded, b) == 8, "b follows the padding");

int main(void) {
  struct padded whole = {'w'};
  int n = 0, *member = &whole.inner.e;
  printf("%zu %zu %zu\n", sizeof whole, offsetof(struct padded, inner.e), offsetof(struct padded, c[2]));
  printf("%zu %zu %zu\n", alignof(struct padded), sizeof(struct arena), sizeof n++);
  printf("%d %c\n", n, ((struct padded *)((char *)member - offsetof(struct padded, inner.e)))->a);
}
