#pragma lab pool reserve=3
/// # The reserve runs dry
/// A set takes its sentinel from the reserve.
Multiset m;
/// Each new value takes one more Elem.
m += 5;
m += 2;
/// The reserve is dry, so now the heap is asked.
m += 6;
print(m);
/// An Elem that is given back waits in the reserve.
m -= 2;
/// The next value reuses it.
m += 9;
print(m);
/// Five Elems were served from four heap allocations.
