#include <iostream>
#include <string>
#include <iomanip>
using namespace std;
template <class T> class RBTree;
enum RBTColor { RED, BLACK };
template <class T> class RBTNode {
    friend class RBTree<T>;
    RBTColor color; T key;
    union { RBTNode *link[2]; struct { RBTNode *left, *right; }; };
    RBTNode *parent;
    RBTNode(T value, RBTColor c, RBTNode *p) : color(c), key(value), left(), right(), parent(p) {}
};
template <class T> class RBTree {
    typedef RBTNode<T> *NodePtr;
    NodePtr mRoot;
    void rotate(NodePtr &root, NodePtr x, int d);
    void print(NodePtr t, string indent, bool last) const;
    void destroy(NodePtr &t) { if (t == NULL) return; destroy(t->left); destroy(t->right); delete t; t = NULL; }
#define rb_is_red(r) ((r) && (r)->color == RED)
public:
    RBTree() : mRoot(NULL) {}
    ~RBTree<T>() { destroy(mRoot); }
    void insert(T key);
    void print() { print(mRoot, "", true); }
};
template <class T> void RBTree<T>::rotate(NodePtr &root, NodePtr x, int d) {
    NodePtr y = x->link[!d];
    if ((x->link[!d] = y->link[d])) y->link[d]->parent = x;
    (!(y->parent = x->parent) ? root : x->parent->link[x == x->parent->right]) = y;
    (y->link[d] = x)->parent = y;
}
template <class T> void RBTree<T>::insert(T key) {
    NodePtr p = NULL, *at = &mRoot;
    while (*at) p = *at, at = &p->link[!(key < p->key)];
    NodePtr n = *at = new RBTNode<T>(key, RED, p);
    while (rb_is_red(n->parent)) {
        NodePtr p = n->parent, g = p->parent;
        const int d = p == g->right;
        if (rb_is_red(g->link[1 - d])) { p->color = g->link[1 - d]->color = BLACK; (n = g)->color = RED; continue; }
        if (n == p->link[!d]) { rotate(mRoot, p, d); std::swap(n, p); }
        p->color = BLACK; g->color = RED;
        rotate(mRoot, g, !d);
    }
    mRoot->color = BLACK;
}
template <class T> void RBTree<T>::print(NodePtr t, string indent, bool last) const {
    if (!t) return;
    cout << indent << (last ? "└── " : "├── ") << setw(2) << t->key << (t->color ? "" : "\033[31m*\033[0m") << endl;
    indent += last ? "    " : "│   ";
    print(t->left, indent, false); print(t->right, indent, true);
}
int main() {
    int a[] = {10, 40, 30, 60, 90, 70, 20, 50, 80};
    RBTree<int> *tree = new RBTree<int>();
    for (int i = 0; i < (sizeof(a)) / (sizeof(a[0])); i++) tree->insert(a[i]);
    tree->print();
    tree->~RBTree();
    ::operator delete(tree);
}
