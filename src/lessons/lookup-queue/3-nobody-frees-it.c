#pragma lab lookup-queue words=15 block=5
/// # A node that nobody frees
/// `dequeue` unlinks a node, but its block stays allocated.
for (int id = 1; id <= 3; id++)
  enqueue(record(id, id * 10));
/// This call drops the only copy of the address.
dequeue();
/// The queue is shorter, yet no block is free.
display();
printFreeMemory();
/// So a new record finds no room.
int a = record(4, 40);
/// # The fix
/// Free what `dequeue` returns, and the block is used again.
free(dequeue());
a = record(4, 40);
enqueue(a);
display();
/// Whoever takes a node off the queue owns it.
