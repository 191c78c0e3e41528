#pragma lab lookup-queue words=25 block=5
/// # Removal by id
/// A record can leave from anywhere in the queue.
for (int id = 1; id <= 4; id++)
  enqueue(record(id, id * 10));
/// # From the middle
/// The search walks from the front. Then the neighbours join.
#pragma predict
int a = dequeue(3);
/// The caller reads the record, then frees it.
print(getData(a, 0));
free(a);
/// # From the end
/// With no node after it, the list's own `listLast` moves.
free(dequeue(4));
/// An id that is not there gives `nil`.
print(dequeue(9) == nil);
display();
/// The search is linear, but links both ways make unlinking constant.
