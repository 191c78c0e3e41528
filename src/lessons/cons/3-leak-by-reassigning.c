#pragma lab cons words=16
/// # The leak from reassigning a list
/// Overwrite the only index of a list, and its cells are lost.
int l = cons(1, cons(2, cons(3, nil)));
used();
/// `l` gets a new list. Nothing names the old one now.
l = cons(4, cons(5, nil));
/// Two cells can be reached, yet five are in use.
used();
/// # The fix
/// Free each cell before letting go of the list.
while (l != nil) {
  int rest = tail(l);
  free(l);
  l = rest;
}
used();
/// Those two came back. The three lost cells never will.
