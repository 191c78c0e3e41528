#include <cstdio>
class List {
  struct Node;
  Node *head = nullptr;
  static int made;

public:
  class Cursor {
    Node *at;
    friend class List;
    Cursor(Node *at) : at(at) {}

  public:
    int value() const;
    bool step();
  };
  void push(int value);
  Cursor first() const { return head; }
  Node *top();
  ~List();
  static int count() { return made; }
};
struct List::Node {
  int value;
  Node *next;
  Node(int value, Node *next) : value(value), next(next) { made++; }
};
int List::made = 0;
int List::Cursor::value() const { return at->value; }
bool List::Cursor::step() { return (at = at->next); }
void List::push(int value) { head = new Node(value, head); }
List::Node *List::top() { return head; }
List::~List() {
  while (Node *old = head) {
    head = old->next;
    delete old;
  }
}
struct Value {
  enum { INT, REAL } tag;
  union {
    int i;
    double d;
  };
  struct {
    int line;
  } place;
};
int main() {
  List list;
  list.push(1);
  list.push(2);
  List::Cursor c = list.first();
  do printf("%d ", c.value());
  while (c.step());
  struct Local {
    int n;
    int twice() { return n * 2; }
  } local{4};
  Value v;
  v.tag = Value::REAL;
  v.d = 2.5;
  v.place.line = 3;
  printf("%d %d %d %.1f %zu\n", List::count(), list.top()->value, local.twice(), v.d, sizeof v);
}
