/// # A move against a copy
/// A copy makes a second array. A move hands over the one there is.
#include <iostream>
#include <utility>

class Buffer {
  int length;
  int *items;

public:
  Buffer(int n) : length(n), items(new int[n]) {
    for (int i = 0; i < n; i++)
      items[i] = 10 * (i + 1);
  }
  Buffer(const Buffer &from) : length(from.length) {
    items = new int[length];
    for (int i = 0; i < length; i++)
      items[i] = from.items[i];
  }
  Buffer(Buffer &&from) : length(from.length) {
    items = from.items;
    from.items = nullptr;
    from.length = 0;
  }
  Buffer &operator=(const Buffer &) = delete;
  ~Buffer() { delete[] items; }
  int size() const { return length; }
};

int main() {
  Buffer a(4);
  /// # A copy
  /// It takes a step for every element, and `a` keeps its array.
  Buffer b = a;
  /// # A move
  /// `std::move` lets `c` take the array, however long it is.
  Buffer c = std::move(a);
  /// `a` is still an object, and its destructor will still run.
  #pragma predict
  std::cout << a.size() << ' ' << c.size() << '\n';
  /// Each array has one owner, so each is deleted once.
  return 0;
}
