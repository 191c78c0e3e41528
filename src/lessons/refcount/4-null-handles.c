#pragma lab refcount
/// # Null handles
/// A handle may hold nothing, and that is how it starts.
Ref r;
/// Copying it, or asking about it, is safe.
Ref copy = r;
print(refs(r), length(r));
/// With an object, it tests as true.
r = make("note");
if (r) r->value = 7;
/// Assigning a null handle lets go of the object.
r = copy;
if (!r) print("r is null");
/// Only `->` and `*` need an object, so test before you follow.
print(r->value);
