#pragma lab multiqueue queues=2 elements=3
void requeue(int from, int to) {
  // Unlink the oldest node.
  int moved = queues[from].next;
  int second = queues[moved].next;
  queues[from].next = second;
  // Link it in behind the newest.
  int last = queues[to].prev;
  queues[last].next = moved;
  queues[moved].prev = last;
  queues[moved].next = to;
  queues[to].prev = moved;
}

/// # The forgotten back link
/// This `requeue` makes five writes, and it needs six.
requeue(0, 1);
/// Walking forward, all looks well.
display(0);
display(1);
/// # The damage
/// But element 1 still points back at the one that left.
print(queues[3].prev);
/// `move` trusts that link, and rewires the wrong queue.
#pragma predict
move(1, 1);
/// Element 1 is now the front of the free queue, yet sits in queue 1.
print(front(0));
/// One write was missing: `queues[second].prev = from`.
