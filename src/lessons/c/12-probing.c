/// # Probing
/// A key whose slot is taken tries the next one.
#include <stdio.h>

#define SLOTS 7
#define EMPTY 0

int table[SLOTS];

int probe(int key) {
  // The remainder picks the first slot to try.
  int i = key % SLOTS;
  while (table[i] != EMPTY && table[i] != key) {
    // Another key is here: try the next slot.
    i = (i + 1) % SLOTS;
  }
  return i;
}

void insert(int key) {
  int i = probe(key);
  table[i] = key;
}

int main(void) {
  /// 15, 12 and 31 each find their slot empty.
  insert(15);
  insert(12);
  insert(31);
  /// # Collisions
  /// 19 wants slot 5, but 12 is there.
  insert(19);
  /// 26 wants slot 5 too.
#pragma predict
  int slot = probe(26);
  table[slot] = 26;
  /// # Searching
  /// A search follows the path of the insertion.
  printf("%d\n", table[probe(19)] == 19);
  /// 40 is absent. Only an empty slot proves it.
  printf("%d\n", table[probe(40)] == 40);
  /// Runs of full slots slow a search, so leave room.
  return 0;
}
