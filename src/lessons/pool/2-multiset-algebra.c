#pragma lab pool reserve=10
/// # Multiset algebra
/// Each operator walks two sorted rings in one pass.
Multiset a, b;
a += 1; a += 2; a += 2;
b += 2; b += 3;
print(a, b);
/// # Sum
/// Counts add. The result is a temporary with Elems of its own.
print(a + b);
/// # Intersection
/// Each value keeps the lesser of its two counts.
print(a * b);
/// # Difference
/// `-=` works in place. At a count of 0 the Elem leaves the ring.
#pragma predict
b -= a;
print(b);
/// Every temporary gave its Elems back, so the ten from set-up were enough.
print(reserveSize());
