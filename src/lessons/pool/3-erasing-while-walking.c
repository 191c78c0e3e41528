#pragma lab pool reserve=7
/// # Erasing while walking
/// A loop erases an Elem, then asks it for the way on.
Multiset m;
for (int v = 1; v <= 4; v++) m += v;
/// The plan is to erase every even value.
Elem *p = m.sentinel->next;
while (p != m.sentinel) {
  if (p->value % 2 == 0) {
    /// `erase` pushes the Elem on the reserve, which takes over its `next`.
    erase(m, p);
    /// So `p->next` now leads into the reserve, not round the ring.
  }
  p = p->next;
}
print(m);
