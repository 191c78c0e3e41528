#pragma lab deque chunk=4 keep=2
/// # A FIFO and a stack
/// Pushes fill one chunk, then take another.
for (int i = 1; i <= 6; i++) pushHead(i);
display();
/// Popping the other end makes it a FIFO.
int x;
for (int i = 0; i < 4; i++) popTail(&x);
/// The empty chunk waited in the cache. Now it is reused.
for (int i = 7; i <= 9; i++) pushHead(i);
/// Popping the same end makes it a stack.
popHead(&x);
print(x);
stats();
/// Nine pushes cost only two calls of `malloc`.
