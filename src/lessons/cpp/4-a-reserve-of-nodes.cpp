/// # A reserve behind `operator new`
/// A class can take its nodes from a reserve of its own, and its users still write `new`.
#include <iostream>
#include <new>

struct Node {
  int key, count;
  Node *next;
  static Node cells[4];
  static Node *spare;

  static void *operator new(std::size_t) {
    if (!spare) throw std::bad_alloc();
    Node *cell = spare;
    spare = cell->next;
    return cell;
  }
  static void operator delete(void *cell) {
    static_cast<Node *>(cell)->next = spare;
    spare = static_cast<Node *>(cell);
  }
};
Node Node::cells[4];
Node *Node::spare = nullptr;

class Multiset {
  Node *head = nullptr;

  Node **find(int key) {
    Node **at = &head;
    while (*at && (*at)->key < key)
      at = &(*at)->next;
    return at;
  }

public:
  void add(int key) {
    Node **at = find(key);
    if (*at && (*at)->key == key) (*at)->count++;
    else *at = new Node{key, 1, *at};
  }
  void remove(int key) {
    Node **at = find(key), *node = *at;
    if (!node || node->key != key) return;
    if (--node->count > 0) return;
    *at = node->next;
    delete node;
  }
  int count(int key) {
    Node *node = *find(key);
    return node && node->key == key ? node->count : 0;
  }
  ~Multiset() {
    while (head) remove(head->key);
  }
};

int main() {
  for (int i = 3; i >= 0; i--)
    Node::operator delete(&Node::cells[i]);
  /// # Taking
  /// Each new key takes a cell from `spare`. A repeated key only counts.
  Multiset bag;
  bag.add(5);
  bag.add(2);
  bag.add(5);
  /// # Giving back
  /// `delete` puts the cell at the front of `spare`.
  bag.remove(2);
  /// The cell that came back last goes out first.
  #pragma predict
  bag.add(9);
  std::cout << bag.count(5) << '\n';
  /// The destructor gives every cell back. The heap was never used.
  return 0;
}
