#pragma lab multiqueue queues=3 elements=4
/// # Set-up and the round trip
/// Set-up links every element into the free queue.
display(0);
/// An empty header points at itself.
print(queues[1].next, queues[1].prev);
/// # Out
/// Two writes unlink the oldest. Four link it in.
#pragma predict
requeue(0, 1);
/// The others follow, oldest first.
while (!empty(0)) requeue(0, 1);
display(1);
/// # Around
/// From a queue to itself, the oldest goes to the back.
#pragma predict
requeue(1, 1);
display(1);
/// # And back
/// Freeing an element is just one more move.
while (!empty(1)) requeue(1, 0);
display(0);
/// Every move cost six writes, however long the queue.
