/// # Quicksort
/// A pivot splits the array, and each side is sorted.
#include <stdio.h>

void swap(int a[], int i, int j) {
  int kept = a[i];
  a[i] = a[j];
  a[j] = kept;
}

int partition(int a[], int low, int high) {
  // The last key is the pivot.
  int pivot = a[high];
  int split = low;
  for (int i = low; i < high; i++) {
    if (a[i] < pivot) {
      // A lesser key joins the left side.
      swap(a, i, split);
      split++;
    }
  }
  // The pivot goes between the two sides.
  swap(a, split, high);
  return split;
}

void sort(int a[], int low, int high) {
  if (low >= high) return;
  int split = partition(a, low, high);
  sort(a, low, split - 1);
  sort(a, split + 1, high);
}

int main(void) {
  int a[7] = {70, 30, 50, 10, 60, 20, 40};
  /// Keys less than the pivot, 40, move to the left.
  int split = partition(a, 0, 6);
  /// # The left side
  /// 40 is in its final place. Sort the lesser keys.
  sort(a, 0, split - 1);
  /// # The right side
  /// Sort the greater keys in the same way.
  sort(a, split + 1, 6);
  /// Has the first pivot moved since its partition?
#pragma predict
  printf("%d\n", a[split]);
  for (int i = 0; i < 7; i++) printf("%d ", a[i]);
  printf("\n");
  /// With even splits, this takes O(n log n) time.
  return 0;
}
