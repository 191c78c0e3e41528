#pragma lab refcount atomic=0
/// # The lost update
/// Two threads copy one handle, and one copy is never counted.
Ref r = make("shared");
/// # Taking turns
/// A loads and stores, then B does. The count is right.
race(r, "AABB");
print(refs(r));
threadA = NULL;
threadB = NULL;
/// # Interleaved
/// Both load 1, so both store 2. But there are three handles.
race(r, "ABAB");
print(refs(r));
/// The threads let go, and the object is freed too soon.
threadA = NULL;
threadB = NULL;
/// `r` dangles. With `atomic=1`, load and store are one move.
print(r->value);
