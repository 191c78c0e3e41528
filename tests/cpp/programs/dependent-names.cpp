#include <cstdio>
int size() { return -1; }
template <class T> struct Store {
  T items[2];
  int count = 0;
  int size() const { return count; }
  void add(T item) { items[count++] = item; }
};
template <class T> struct Queue : Store<T> {
  using Store<T>::count;
  void fill(T item) {
    this->add(item);
    Store<T>::add(item);
  }
  int global() { return size(); }
  int own() { return this->size() + count; }
};
template <class Self> struct Comparable {
  bool operator>(const Self &other) const { return other < static_cast<const Self &>(*this); }
};
struct Age : Comparable<Age> {
  int years;
  Age(int years) : years(years) {}
  bool operator<(const Age &o) const { return years < o.years; }
};
template <template <class> class Container, class T> int filled(T item) {
  Container<T> c;
  c.fill(item);
  return c.own();
}
template <bool, class T = void> struct If {};
template <class T> struct If<true, T> {
  typedef T type;
};
template <class T> typename If<(sizeof(T) > 4), int>::type wide(T) { return 1; }
template <class T> typename If<(sizeof(T) <= 4), int>::type wide(T) { return 0; }
template <class T> auto count(const T &t, int) -> decltype(t.size()) { return t.size(); }
template <class T> int count(const T &, long) { return 99; }
template <class T> int later(T t) { return found(t); }
int found(Age a) { return a.years; }
int main() {
  Queue<char> q;
  q.fill('a');
  printf("%d %d %d %d %d %d %d %d\n", q.global(), filled<Queue>(1.5), Age(3) > Age(2), wide(1), wide(1.0),
         count(q, 0), count(1, 0), later(Age(6)));
}
