#pragma lab deque chunk=3 keep=1
/// # Elements never move
/// A pointer to an element stays good while the deque grows.
pushHead(42);
int *p = head();
/// Growing at the head adds a chunk. Nothing is copied.
for (int i = 1; i <= 4; i++) pushHead(i);
/// Growing at the tail adds one in front.
#pragma predict
pushTail(5);
/// `p` still points at the same element.
*p += 1;
display();
/// # Until it is popped
/// Two pops from the tail take that element away.
popTail();
popTail();
/// Its chunk lives on, but a pointer is good only until its pop.
print(*p);
