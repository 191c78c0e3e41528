struct Node {
  int key;
  Node *left, *right;
};
Node *clone(Node *n) { return n ? new Node{n->key, clone(n->left), clone(n->right)} : nullptr; } // use-after-free: itself
void clear(Node *n) { if (n) { clear(n->left); clear(n->right); delete n; } }
struct Tree {
  Node *root = new Node{1, nullptr, nullptr};
  void operator=(const Tree &from) { clear(root); root = clone(from.root); }
  ~Tree() { clear(root); }
};
int main() {
  Tree tree;
  Tree &best = tree;
  best = tree; // cause
}
