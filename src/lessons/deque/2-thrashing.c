#pragma lab deque chunk=4 keep=0
/// # Thrashing at a chunk boundary
/// With no cache, one element in and out costs a whole chunk.
for (int i = 1; i <= 4; i++) pushHead(i);
/// The chunk is full, so a push calls `malloc`.
pushHead(5);
/// The pop empties the new chunk, which is freed at once.
popHead();
/// And so it goes, every time.
for (int i = 0; i < 3; i++) {
  pushHead(5);
  popHead();
}
stats();
/// Four pushes at the boundary cost four `malloc`s and four `free`s.
