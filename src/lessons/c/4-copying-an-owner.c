/// # Copying a struct that owns an array
/// `=` copies the pointer, and not what it points to.
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int length;
  int *items;
} Vector;

Vector clone(Vector v) {
  Vector c = {v.length, calloc(v.length, sizeof(int))};
  for (int i = 0; i < v.length; i++)
    c.items[i] = v.items[i];
  return c;
}

int main(void) {
  Vector a = {3, calloc(3, sizeof(int))};
  /// # A deep copy
  /// `clone` gives `b` an array of its own.
  Vector b = clone(a);
  b.items[0] = 7;
  printf("%d\n", a.items[0]);
  free(b.items);
  /// # A shallow copy
  /// After `=`, both structs point at one array.
  #pragma predict
  b = a;
  /// A change through `b` shows through `a`.
  b.items[0] = 7;
  printf("%d\n", a.items[0]);
  free(b.items);
  /// One array with two owners is freed twice.
  free(a.items);
  return 0;
}
