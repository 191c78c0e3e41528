#include <iostream>
template <class T> class Stack;
template <class T> std::ostream &operator<<(std::ostream &, const Stack<T> &);
template <class T> class Stack {
  struct Node {
    T value;
    Node *next;
  };
  Node *head = nullptr;
  Node *last() const;

public:
  Stack() {}
  Stack(const Stack &other);
  ~Stack<T>();
  Stack<T> &push(const T &value);
  T bottom() const { return last()->value; }
  void onlyForClasses() { head->value.missing(); }
  friend std::ostream &operator<< <>(std::ostream &, const Stack &);
  friend bool operator==(const Stack &a, const Stack &b) { return a.bottom() == b.bottom(); }
};
template <class T> typename Stack<T>::Node *Stack<T>::last() const {
  Node *p = head;
  while (p->next) p = p->next;
  return p;
}
template <class U> Stack<U>::Stack(const Stack &other) {
  Node **end = &head;
  for (Node *p = other.head; p; p = p->next, end = &(*end)->next) *end = new Node{p->value, nullptr};
}
template <class T> Stack<T>::~Stack() {
  while (head) {
    Node *old = head;
    head = old->next;
    delete old;
  }
}
template <class T> Stack<T> &Stack<T>::push(const T &value) {
  head = new Node{value, head};
  return *this;
}
template <class T> std::ostream &operator<<(std::ostream &out, const Stack<T> &s) {
  out << '[';
  for (typename Stack<T>::Node *p = s.head; p; p = p->next) out << p->value << ';';
  return out << ']';
}
template <class A, class B = A> struct Pair {
  A a;
  B b;
  Pair(A a, B b) : a(a), b(b) {}
};
template struct Pair<char>;
int main() {
  Stack<int> s;
  s.push(1).push(2);
  Stack<Stack<int>> nested;
  nested.push(s).push(s.push(3));
  Pair<double> same(1, 2.5);
  Pair deduced(1, "one");
  std::cout << nested << ' ' << (s == nested.bottom()) << ' ' << same.b << ' ' << deduced.b << '\n';
}
