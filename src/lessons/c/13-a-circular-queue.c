/// # A circular queue
/// Both ends wrap around, so no item has to move.
#include <assert.h>
#include <stdio.h>

#define SLOTS 6

int items[SLOTS];
int front = 0, back = 0;

void enqueue(int item) {
  assert((back + 1) % SLOTS != front);
  // Fill the free slot at the back.
  items[back] = item;
  back = (back + 1) % SLOTS;
}

int dequeue(void) {
  assert(front != back);
  // The oldest item is at the front.
  int item = items[front];
  front = (front + 1) % SLOTS;
  return item;
}

int main(void) {
  /// Items join at the back.
  enqueue(10);
  enqueue(20);
  enqueue(30);
  enqueue(40);
  /// They leave at the front, which frees their slots.
  printf("%d\n", dequeue());
  printf("%d\n", dequeue());
  /// # Wrapping
  /// After the last slot comes slot 0.
  enqueue(50);
  enqueue(60);
  enqueue(70);
  /// Five items fill the queue. One slot stays free.
#pragma predict
  printf("%d\n", back);
  /// # Emptying
  /// The front follows the back around the ring.
  while (front != back) printf("%d\n", dequeue());
  /// With a slot spare, equal ends can only mean empty.
  return 0;
}
