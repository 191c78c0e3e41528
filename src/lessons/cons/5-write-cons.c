#pragma lab cons words=6
int cons(int h, int t) {
  // 1. If freelist is nil, return nil.
  // 2. Take the cell that freelist names, and
  //    move freelist on to that cell's tail.
  // 3. Add one to inUse.
  // 4. Put h in memory[cell] and t after it.
  // 5. Return the cell.
  return nil;
}

/// # Write `cons` yourself
/// Fill in the routine until every `assert` holds.
int a = cons(10, nil);
/// `cons` should have taken cell 4, leaving 2 at the front of the free list.
assert(a == 4);
assert(freelist == 2);
assert(inUse == 1);
assert(head(a) == 10 && tail(a) == nil);
/// Two more cells use up the memory.
int b = cons(20, a);
int c = cons(30, b);
assert(head(c) == 30 && tail(c) == b && tail(b) == a);
/// With no cell left, nothing may change.
assert(cons(40, c) == nil);
assert(freelist == nil && inUse == 3);
/// A freed cell is used again.
setTail(b, nil);
free(a);
c = cons(50, c);
assert(c == 4 && head(c) == 50 && freelist == nil);
/// Your `cons` passes every check.
print("Your cons passes.");
