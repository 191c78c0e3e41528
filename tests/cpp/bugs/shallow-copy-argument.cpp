#include <iostream>
struct Buffer {
  int *items;
  Buffer() : items(new int[4]()) {}
  ~Buffer() { delete[] items; } // double-free: copied
};
int first(Buffer copy) { return copy.items[0]; }
int main() {
  Buffer scores;
  std::cout << first(scores); // cause
}
