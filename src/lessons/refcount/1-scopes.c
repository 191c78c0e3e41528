#pragma lab refcount
/// # Handles and scopes
/// A new object has one handle.
Ref a = make("buffer");
{
  /// A copy shares the object, and the count says so.
  Ref b = a;
  Ref c = make("log");
  print(refs(a), alive());
  /// An object can hold a handle too.
  a->next = c;
  /// Leaving the scope releases `c`, then `b`.
}
print(refs(a), alive());
/// When the last handle goes, so does the object.
a = NULL;
print(alive());
/// Nobody called `free`. The counts did.
