// A fixed set of elements that move among a fixed set of queues. Each queue is a ring through its header.
#include <iostream>
#include <stdexcept>
class MultiQueue {
  struct Link {
    int next, prev;
  };
  const int queues;
  Link *links;
  void unlink(int slot) {
    links[links[slot].prev].next = links[slot].next;
    links[links[slot].next].prev = links[slot].prev;
  }
  void append(int slot, int queue) {
    int newest = links[queue].prev;
    links[slot].next = queue;
    links[slot].prev = newest;
    links[newest].next = slot;
    links[queue].prev = slot;
  }

public:
  MultiQueue(int queues, int elements) : queues(queues), links(new Link[queues + elements]) {
    for (int q = 0; q < queues; q++) links[q] = {q, q};
    for (int e = 0; e < elements; e++) append(queues + e, 0);
  }
  MultiQueue(const MultiQueue &) = delete;
  MultiQueue &operator=(const MultiQueue &) = delete;
  ~MultiQueue() { delete[] links; }
  bool empty(int queue) const { return links[queue].next == queue; }
  int front(int queue) const {
    if (empty(queue)) throw std::out_of_range("the queue is empty");
    return links[queue].next - queues;
  }
  void move(int element, int to) {
    unlink(queues + element);
    append(queues + element, to);
  }
  void requeue(int from, int to) { move(front(from), to); }
  void display(int queue) const {
    if (empty(queue)) std::cout << "Queue " << queue << " is empty.";
    for (int slot = links[queue].next; slot != queue; slot = links[slot].next)
      std::cout << slot - queues << ' ';
    std::cout << '\n';
  }
};
enum Queue { FREE, READY, WAITING, QUEUES };
int main() {
  MultiQueue processes(QUEUES, 5);
  for (int i = 0; i < 3; i++) processes.requeue(FREE, READY);
  processes.display(WAITING);
  processes.move(1, WAITING);
  processes.requeue(READY, READY);
  for (int q = 0; q < QUEUES; q++) processes.display(q);
  processes.requeue(WAITING, FREE);
  try {
    processes.requeue(WAITING, READY);
  } catch (const std::out_of_range &error) {
    std::cout << error.what() << '\n';
  }
}
