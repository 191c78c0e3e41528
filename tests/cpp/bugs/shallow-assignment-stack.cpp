struct Node { int value; Node *next; };
class Stack {
  Node *top = nullptr;
public:
  void push(int value) { top = new Node{value, top}; }
  ~Stack() {
    while (top) {
      Node *next = top->next; // use-after-free: assigned
      delete top;
      top = next;
    }
  }
};
int main() {
  Stack a, b;
  a.push(1);
  b = a; // cause
}
