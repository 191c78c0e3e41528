#pragma lab multiqueue queues=2 elements=3
void requeue(int from, int to) {
  // 1. The oldest node is queues[from].next.
  // 2. Unlink it: two writes, one per neighbour.
  // 3. The newest node is queues[to].prev.
  // 4. Link it in behind that: four writes.
}

// Do a and b point at each other?
int linked(int a, int b) {
  return queues[a].next == b && queues[b].prev == a;
}

/// # Write `requeue` yourself
/// Fill in the routine until every `assert` holds.
requeue(0, 1);
/// Slot 2 should have left the free queue, and be alone on queue 1.
assert(linked(0, 3));
assert(linked(1, 2) && linked(2, 1));
/// The next one should join behind it.
requeue(0, 1);
assert(linked(0, 4));
assert(linked(1, 2) && linked(2, 3) && linked(3, 1));
/// From a queue to itself, the oldest goes to the back.
requeue(1, 1);
assert(linked(1, 3) && linked(3, 2) && linked(2, 1));
/// That must work for an only element too.
requeue(0, 0);
assert(linked(0, 4) && linked(4, 0));
/// When the last one leaves, the header points at itself.
requeue(0, 1);
assert(linked(0, 0));
assert(linked(2, 4) && linked(4, 1));
/// Your `requeue` passes every check.
print("Your requeue passes.");
