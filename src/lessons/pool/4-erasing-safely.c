#pragma lab pool reserve=7
/// # Erasing while walking, fixed
/// Save the way on before the Elem goes back.
Multiset m;
for (int v = 1; v <= 4; v++) m += v;
Elem *p = m.sentinel->next;
while (p != m.sentinel) {
  /// `next` is read while the Elem is still in the ring.
  Elem *next = p->next;
  if (p->value % 2 == 0) {
    /// The reserve may now do as it likes with `p->next`.
    #pragma predict
    erase(m, p);
  }
  p = next;
}
/// Read what you need first. Give the Elem back last.
print(m);
