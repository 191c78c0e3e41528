#include <stdio.h>
#include <stdlib.h>

void sort(int *a, int *tmp, int lo, int hi) {
  if (hi - lo < 2) return;
  int mid = (lo + hi) / 2, i = lo, j = mid, k = 0;
  sort(a, tmp, lo, mid);
  sort(a, tmp, mid, hi);
  while (i < mid && j < hi) {
    if (a[i] <= a[j]) tmp[k++] = a[i++];
    else tmp[k++] = a[j++];
  }
  while (i < mid) tmp[k++] = a[i++];
  while (j < hi) tmp[k++] = a[j++];
  for (k = 0; k < hi - lo; k++) a[lo + k] = tmp[k];
}

int main(void) {
  int a[] = {5, 2, 7, 0, 6, 3, 1, 4};
  int *tmp = malloc(sizeof a);
  sort(a, tmp, 0, 8);
  for (int i = 0; i < 8; i++)
    printf("%d ", a[i]);
  free(tmp);
  return 0;
}
