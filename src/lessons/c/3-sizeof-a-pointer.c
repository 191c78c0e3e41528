/// # The size of a pointer
/// `malloc(sizeof p)` makes room for a pointer, not for a node.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int value;
  struct node *next;
};

int main(void) {
  struct node *good = malloc(sizeof *good);
  /// `sizeof *good` is the whole node: 16 bytes.
  good->value = 1;
  good->next = NULL;
  /// Without the `*`, it is only the pointer's 8.
  struct node *bad = malloc(sizeof bad);
  printf("%zu %zu\n", sizeof *good, sizeof bad);
  /// `value` happens to fit, which hides the bug.
  bad->value = 2;
  /// `next` lies past the end. Always write `sizeof *p`.
  bad->next = good;
  free(bad);
  free(good);
  return 0;
}
