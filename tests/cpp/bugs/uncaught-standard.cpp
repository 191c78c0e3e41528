#include <stdexcept>
struct Queue {
  int size = 0;
  int pop() {
    if (size == 0) throw std::underflow_error("queue is empty"); // precondition: queue is empty
    return --size;
  }
};
int main() { Queue().pop(); }
