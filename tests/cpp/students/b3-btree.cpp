#include <iostream>
#include <algorithm>
#include <queue>
#include <cstddef>
using std::cout;
using std::size_t;
template <class Key, size_t T = 2>
class BTree {
    class Node;
    Node *root = nullptr;
public:
    BTree() {}
    BTree(std::initializer_list<Key> keys) : BTree() { for (const Key &k : keys) *this += k; }
    BTree(BTree &&o) noexcept : root(o.root) { o.root = 0; }
    BTree &operator=(BTree o) { std::swap(root, o.root); return *this; }
    ~BTree() { delete root; }
    BTree &operator+=(const Key &k);
    template <class Out> void levels(Out &out) const;
};
template <class Key, size_t T>
class BTree<Key, T>::Node {
    enum { MAX = 2 * T - 1 };
    Key keys[MAX];
    Node *child[MAX + 1] = {};
    unsigned short n = 0;
    friend class BTree;
    bool leaf() const { return !*child; }
    void split(int i) {
        Node *y = child[i], *z = new Node;
        std::copy(y->keys + T, y->keys + MAX, z->keys);
        std::copy_n(y->child + T, T, z->child);
        std::fill(y->child + T, std::end(y->child), nullptr);
        y->n = z->n = T - 1;
        std::copy_backward(child + i + 1, child + n + 1, child + n + 2);
        std::move_backward(keys + i, keys + n, keys + n + 1);
        child[i + 1] = z; keys[i] = y->keys[T - 1]; ++n;
    }
public:
    ~Node() { for (Node *c : child) delete c; }
};
template <class Key, size_t T>
BTree<Key, T> &BTree<Key, T>::operator+=(const Key &k) {
    if (!root) root = new Node();
    if (root->n == Node::MAX) { Node *s = new Node; s->child[0] = root; (root = s)->split(0); }
    for (Node *x = root;;) {
        std::ptrdiff_t i = std::upper_bound(x->keys, x->keys + x->n, k) - x->keys;
        if (x->leaf()) { x->keys[x->n++] = k; std::rotate(x->keys + i, x->keys + x->n - 1, x->keys + x->n); return *this; }
        if (x->child[i]->n == Node::MAX) { x->split(i); if (x->keys[i] < k) i++; }
        x = x->child[i];
    }
}
template <class Key, size_t T> template <class Out>
void BTree<Key, T>::levels(Out &out) const {
    std::queue<const Node *> q({root});
    while (size_t width = q.size()) {
        for (; width--; q.pop()) {
            const Node &x = *q.front();
            for (int i = 0; i < x.n; i++) out << (i ? "|" : " [") << x.keys[i];
            out << ']';
            if (!x.leaf()) for (int i = 0; i <= x.n; i++) q.push(x.child[i]);
        }
        out << std::endl;
    }
}
int main() {
    BTree<int> a{10, 20, 5, 6, 12, 30, 7, 17, 3, 1, 40, 50};
    a.levels(cout);
    BTree<std::string, 3> b;
    b = {"kiwi", "fig", "a rather long name of a fruit", "lime", "date", "plum", "pear"};
    (b += "yam").levels(cout);
}
