#pragma lab deque chunk=4 keep=1
/// # The cache stops the thrashing
/// One spare chunk makes the boundary cheap to cross.
for (int i = 1; i <= 4; i++) pushHead(i);
/// The first crossing still calls `malloc`.
pushHead(5);
/// But now the empty chunk waits in the cache.
#pragma predict
popHead();
/// Each later push finds it there.
for (int i = 0; i < 3; i++) {
  pushHead(5);
  popHead();
}
stats();
/// The same four pushes cost one `malloc` and no `free`.
