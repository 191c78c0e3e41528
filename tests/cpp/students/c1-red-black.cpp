#include <iostream>
#include <queue>
using namespace std;
enum Color { RED, BLACK };
struct Node {
    int data; bool color; Node *left, *right, *parent;
    explicit Node(int data) : data(data) { left = right = parent = nullptr; this->color = RED; }
};
typedef Node *NodePtr;
class RBTree {
    NodePtr root;
protected:
    void rotate(NodePtr x, NodePtr Node::*up, NodePtr Node::*down) {
        NodePtr y = x->*up;
        if ((x->*up = y->*down)) (y->*down)->parent = x;
        y->parent = x->parent;
        if (!x->parent) root = y; else if (x == x->parent->left) x->parent->left = y; else x->parent->right = y;
        y->*down = x; x->parent = y;
    }
    static void destroy(NodePtr n) { if (n) { destroy(n->left); destroy(n->right); delete n; } }
public:
    RBTree() : root() {}
    virtual ~RBTree() { destroy(root); }
    void insert(const int &n);
    void levelOrder() const;
};
void RBTree::insert(const int &data) {
    NodePtr z = new Node(data), *at = &root;
    while (*at) { z->parent = *at; at = data < (*at)->data ? &(*at)->left : &(*at)->right; }
    *at = z;
    while (z != root && z->parent->color == RED) {
        NodePtr p = z->parent, g = p->parent;
        auto near = p == g->left ? &Node::left : &Node::right, far = p == g->left ? &Node::right : &Node::left;
        if (g->*far && (g->*far)->color == RED) { p->color = (g->*far)->color = BLACK; g->color = RED; z = g; continue; }
        if (z == p->*far) { rotate(p, far, near); swap(z, p); }
        rotate(g, near, far);
        swap(p->color, g->color);
    }
    root->color = BLACK;
}
void RBTree::levelOrder() const {
    std::queue<Node *> q;
    for (q.push(root); !q.empty(); q.pop()) {
        Node *t = q.front();
        cout << t->data << (t->color == RED ? "R " : "B ");
        if (t->left != NULL) q.push(t->left);
        if (t->right != NULL) q.push(t->right);
    }
    cout << flush;
}
int main() { RBTree tree; for (int k : {7, 6, 5, 4, 3, 2, 1, 9, 8}) tree.insert(k); tree.levelOrder(); }
