/// # A binary heap
/// An array, read as a tree, keeps its least key first.
#include <stdio.h>

int heap[8];
int size = 0;

void swap(int i, int j) {
  int kept = heap[i];
  heap[i] = heap[j];
  heap[j] = kept;
}

void insert(int key) {
  // The new key starts as the last leaf.
  int i = size++;
  heap[i] = key;
  while (i > 0 && heap[i] < heap[(i - 1) / 2]) {
    // It is less than its parent, so it rises.
    swap(i, (i - 1) / 2);
    i = (i - 1) / 2;
  }
}

int remove_least(void) {
  int least = heap[0];
  // The last leaf takes the root's place.
  heap[0] = heap[--size];
  int i = 0;
  while (2 * i + 1 < size) {
    // Pick the lesser child.
    int c = 2 * i + 1;
    if (c + 1 < size && heap[c + 1] < heap[c]) c++;
    if (heap[i] <= heap[c]) break;
    // The child is less, so the key sinks.
    swap(i, c);
    i = c;
  }
  return least;
}

int main(void) {
  /// Slot `i` has children `2i + 1` and `2i + 2`.
  insert(30);
  insert(50);
  insert(20);
  insert(60);
  insert(40);
  insert(70);
  /// 10 is the least, so it rises to the root.
  insert(10);
  /// # Removing
  /// The root leaves, and the last leaf fills the gap.
  printf("%d\n", remove_least());
  /// Again, the last leaf sinks from the root.
  printf("%d\n", remove_least());
  /// No key is less than its parent.
#pragma predict
  printf("%d\n", heap[1]);
  /// Each operation follows one path: O(log n) swaps.
  return 0;
}
