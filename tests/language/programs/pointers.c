#include <stdio.h>
#include <stdint.h>

void swap(int **a, int **b) { int *kept = *a; *a = *b; *b = kept; }

int main(void) {
  int list[] = {10, 20, 30, 40}, *first = list, *end = &list[4];
  printf("%td %d %d %d\n", end - first, end[-1], *(first + 2), first < end);
  int taken = *first++;
  ++*first;
  (*first)++;
  swap(&first, &end);
  printf("%d %d %d\n", taken, *end, *(&list + 1) == first);
  for (int *p = list + 3; p >= list; p--) printf("%d ", *p);
  uintptr_t tagged = (uintptr_t)list | 1;
  printf("%d %d\n", *(int *)(tagged & ~1UL), ((unsigned char *)list)[4]);
}
