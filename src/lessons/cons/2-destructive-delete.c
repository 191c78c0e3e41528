#pragma lab cons words=16
/// # Destructive delete
/// Deleting from a list relinks it in place and frees the cells.
int l = cons(7, cons(1, cons(7, cons(2, cons(3, nil)))));
printl(l);
/// # From the middle
/// The cell before the 2 is linked past it.
#pragma predict
l = destructiveDelete(l, 2);
printl(l);
/// # From the front
/// The first cell goes too, so the list starts somewhere new.
l = destructiveDelete(l, 7);
printl(l);
used();
/// The next `cons` reuses the cell that was freed last.
#pragma predict
l = cons(0, l);
printl(l);
/// Always keep the result: the old first cell may be gone.
