#pragma lab refcount
/// # The cascade
/// Letting go of one handle can free a whole chain.
Ref list = make("a");
list->next = make("b");
list->next->next = make("c");
list->next->next->next = make("d");
/// A second handle holds "c", so its count is 2.
Ref kept = list->next->next;
/// "a" reaches 0 and releases "b", which releases "c".
list = NULL;
/// The cascade stopped at the first count above 0.
print(alive(), refs(kept));
/// Now the rest goes the same way.
kept = NULL;
print(alive());
/// One assignment may cost as much as the chain is long.
