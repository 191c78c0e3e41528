#include <cstdio>
#include <cstdlib>
struct Node {
  int value;
  Node *next;
  static Node *spare;
  Node(int value) : value(value), next(nullptr) {
    printf("make ");
    if (value < 0) throw value;
  }
  ~Node() { printf("end "); }
  static void *operator new(size_t size) {
    printf("new%zu ", size);
    if (!spare) return ::operator new(size);
    Node *cell = spare;
    spare = cell->next;
    return cell;
  }
  static void operator delete(void *cell) {
    printf("delete ");
    static_cast<Node *>(cell)->next = spare;
    spare = static_cast<Node *>(cell);
  }
  static void drain() {
    while (Node *cell = spare) {
      spare = cell->next;
      ::operator delete(cell);
    }
  }
};
Node *Node::spare;
struct Base {
  virtual ~Base() {}
  void *operator new(size_t size) {
    printf("new%zu ", size);
    return malloc(size);
  }
  void operator delete(void *p, size_t size) {
    printf("delete%zu ", size);
    free(p);
  }
  void *operator new[](size_t size) {
    printf("new[]%zu ", size);
    return malloc(size);
  }
  void operator delete[](void *p) {
    printf("delete[] ");
    free(p);
  }
};
struct Derived : Base {
  long more[2];
};
int main() {
  Node *a = new Node(1);
  delete a;
  Node *b = new Node(2);
  printf("%d\n", b->value);
  delete b;
  try {
    new Node(-1);
  } catch (int) {
    puts("caught");
  }
  ::delete ::new Node(3);
  Node::drain();
  puts("");
  Base *p = new Derived;
  delete p;
  delete[] new Base[3];
}
