#include <initializer_list>

struct Node {
  int key;
  Node *left = nullptr, *right = nullptr;
  Node(int k) : key(k) {}
  ~Node() { delete left; delete right; }
};

Node *insert(Node *node, int key) {
  if (!node) return new Node(key);
  if (key < node->key)
    node->left = insert(node->left, key);
  else
    node->right = insert(node->right, key);
  return node;
}

int main() {
  Node *root = nullptr;
  for (int key : {50, 30, 70, 20, 40, 60, 80, 10, 65, 45})
    root = insert(root, key);
  delete root;
}
