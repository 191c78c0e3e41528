#include <stdio.h>
#include <string.h>
#include <stdint.h>

void swap(void *a, void *b, size_t size) {
  char kept[size];
  memcpy(kept, a, size);
  memcpy(a, b, size);
  memcpy(b, kept, size);
}

int main(void) {
  double reals[] = {1.5, 2.5};
  const char *words[] = {"left", "right"};
  void *any = reals, *boxed = (void *)(intptr_t)-42;
  swap(any, any + sizeof(double), sizeof(double));
  swap(words, words + 1, sizeof *words);
  printf("%g %s %d %p\n", *(double *)any, words[0], (int)(intptr_t)boxed, NULL);
}
