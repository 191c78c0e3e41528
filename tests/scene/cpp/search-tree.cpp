#include <iostream>
#include <stack>
using namespace std;

template <class T> class Tree {
  struct Node {
    T key;
    Node *left = nullptr, *right = nullptr;
    Node(const T &key) : key(key) {}
  };
  Node *root = nullptr;
  int count = 0;

  void insert(Node *&node, const T &key) {
    if (!node) {
      node = new Node(key);
      count++;
    } else if (key < node->key) insert(node->left, key);
    else insert(node->right, key);
  }
  void clear(Node *node) {
    if (!node) return;
    clear(node->left);
    clear(node->right);
    delete node;
  }

public:
  ~Tree() { clear(root); }
  void insert(const T &key) { insert(root, key); }
  void print() const {
    stack<Node *> path;
    for (Node *at = root; at || !path.empty(); at = at->right) {
      for (; at; at = at->left) path.push(at);
      at = path.top();
      path.pop();
      cout << at->key << ' ';
    }
  }
};

int main() {
  Tree<int> tree;
  for (int key : {40, 20, 60, 10, 30, 50}) tree.insert(key);
  tree.print();
}
