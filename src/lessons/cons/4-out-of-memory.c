#pragma lab cons words=8
/// # Out of memory
/// Eight words hold four cells, and no more.
int l = nil;
for (int i = 1; i <= 4; i++) l = cons(i, l);
/// The free list is empty, so `cons` returns `nil`.
int longer = cons(5, l);
/// Testing the result keeps the list. `l = cons(5, l)` would lose it.
if (longer != nil) l = longer;
printl(l);
/// One freed cell is enough to go on.
l = destructiveDelete(l, 1);
#pragma predict
l = cons(5, l);
printl(l);
/// Any allocation can fail. Test it before you rely on it.
