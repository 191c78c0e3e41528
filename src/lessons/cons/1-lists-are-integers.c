#pragma lab cons words=16
/// # Lists are just integers
/// Each `cons` takes a cell from the free list.
int l = cons(1, cons(2, cons(3, nil)));
printl(l);
/// The list `l` is only an index into `memory`.
print(l, memory[l], memory[l + 1]);
/// A second list shares the first one's tail.
int m = cons(9, tail(l));
printl(m);
/// A freed cell goes back to the free list.
int rest = tail(l);
free(l);
l = rest;
used();
/// Every arrow here is a number in one array.
