#ifndef HEAP_H
#define HEAP_H
#include <functional>
#include <stdexcept>
#include <vector>
template <typename T, typename PComparator = std::less<T>, template <class...> class Store = std::vector>
class Heap {
public:
  Heap(int m = 2, PComparator c = PComparator());
  template <class It> Heap(It first, It last, PComparator c = {}) : data(first, last), m(2), comp(c) { for (int i = size() / 2; i >= 0; i--) down(i); }
  void push(T item);
  T const& top() const;
  T pop();
  size_t size() const { return data.size(); }
  explicit operator bool() const { return size() != 0; }
private:
  void down(size_t i);
  Store<T> data;
  int m;
  PComparator comp;
};
#define HEAP_TEMPLATE template <typename T, typename P, template <class...> class S>
HEAP_TEMPLATE Heap<T, P, S>::Heap(int m, P c) : m(m), comp(c) {}
HEAP_TEMPLATE void Heap<T, P, S>::push(T item) {
  using std::swap;
  data.push_back(std::move(item));
  for (size_t i = size() - 1; i && comp(data[i], data[(i - 1) / m]); i = (i - 1) / m) swap(data[i], data[(i - 1) / m]);
}
HEAP_TEMPLATE T const& Heap<T, P, S>::top() const { return *this ? data.front() : throw std::underflow_error("Heap is empty"); }
HEAP_TEMPLATE T Heap<T, P, S>::pop() {
  top();
  T best = std::move(data[0]);
  if (size() > 1) data[0] = std::move(data.back());
  data.pop_back();
  down(0);
  return best;
}
HEAP_TEMPLATE void Heap<T, P, S>::down(size_t i) {
  size_t best = i;
  for (size_t c = m * i + 1; c <= m * i + m && c < size(); c++) if (comp(data[c], data[best])) best = c;
  if (best != i) { std::swap(data[i], data[best]); down(best); }
}
#endif
