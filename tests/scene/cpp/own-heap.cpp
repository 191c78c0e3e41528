#include <iostream>
#include <vector>

class Heap {
  std::vector<int> items;

public:
  void push(int value) {
    items.push_back(value);
    for (int i = items.size() - 1; i > 0 && items[i] < items[(i - 1) / 2]; i = (i - 1) / 2)
      std::swap(items[i], items[(i - 1) / 2]);
  }
  int pop() {
    int least = items[0];
    items[0] = items.back();
    items.pop_back();
    int size = items.size();
    for (int i = 0; 2 * i + 1 < size;) {
      int child = 2 * i + 1;
      if (child + 1 < size && items[child + 1] < items[child]) child++;
      if (items[i] <= items[child]) break;
      std::swap(items[i], items[child]);
      i = child;
    }
    return least;
  }
};

int main() {
  Heap heap;
  for (int value : {50, 30, 70, 10, 60, 20, 40}) heap.push(value);
  for (int i = 0; i < 3; i++) std::cout << heap.pop() << ' ';
}
