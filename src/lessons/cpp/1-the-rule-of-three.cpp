/// # The rule of three
/// A class with a destructor needs its own copy constructor and assignment too.
#include <iostream>

struct Node {
  int value;
  Node *next;
};

class Stack {
  Node *top = nullptr;

public:
  Stack() {}
  Stack(const Stack &other) {
    Node **end = &top;
    for (Node *p = other.top; p; p = p->next) {
      *end = new Node{p->value, nullptr};
      end = &(*end)->next;
    }
  }
  // There is no operator=.
  ~Stack() {
    while (top) {
      Node *rest = top->next;
      delete top;
      top = rest;
    }
  }
  void push(int value) {
    top = new Node{value, top};
  }
};

int main() {
  Stack a;
  a.push(4);
  a.push(7);
  /// # A deep copy
  /// The copy constructor gives `b` nodes of its own.
  Stack b = a;
  /// # A shallow copy
  /// The compiler's `operator=` copies only the pointer.
  Stack c;
  #pragma predict
  c = a;
  /// # Two owners
  /// `c` deletes the nodes, and then `a` comes for them too.
  return 0;
}
