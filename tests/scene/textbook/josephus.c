#include <stdio.h>
#include <stdlib.h>

struct person {
  int number;
  struct person *next;
};

int main(void) {
  struct person *first = malloc(sizeof *first), *last = first;
  first->number = 1;
  for (int i = 2; i <= 9; i++) {
    last->next = malloc(sizeof *last);
    last = last->next;
    last->number = i;
  }
  last->next = first;
  while (last->next != last) {
    for (int count = 1; count < 3; count++) last = last->next;
    struct person *out = last->next;
    last->next = out->next;
    free(out);
  }
  printf("%d\n", last->number);
  free(last);
  return 0;
}
