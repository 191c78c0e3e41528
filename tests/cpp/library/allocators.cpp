#include <iostream>
#include <memory>
#include <string>
using namespace std;

struct Fragile {
  int id;
  Fragile(int id) : id(id) {}
  Fragile(const Fragile &other) : id(other.id) { if (id == 3) throw id; }
  ~Fragile() { cout << '~' << id; }
};

template <class T> struct Counting {
  typedef T value_type;
  T *allocate(size_t count) { return cout << '+' << count * sizeof(T), static_cast<T *>(operator new(count * sizeof(T))); }
  void deallocate(T *block, size_t) { operator delete(block); }
};

int main() {
  allocator<string> strings;
  string *block = strings.allocate(4), *end = uninitialized_fill_n(block, 2, "a text too long to be short");
  strings.construct(end++, 3, 'x');
  end = uninitialized_move(block, block + 1, end);
  for (string *each = block; each != end; each++) cout << each->size() << ' ';
  destroy(block, end);
  strings.deallocate(block, 4);

  typedef allocator_traits<Counting<char>>::rebind_traits<Fragile> Traits;
  Traits::allocator_type counting;
  Fragile originals[] = {1, 2, 3}, *copies = Traits::allocate(counting, 3);
  try {
    uninitialized_copy(originals, originals + 3, copies);
  } catch (int id) {
    Traits::construct(counting, copies, id + 1);
    Traits::destroy(counting, copies);
  }
  Traits::deallocate(counting, copies, 3);
}
