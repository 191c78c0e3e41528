#include <iostream>
#include <vector>
#include <algorithm>
using namespace std;
template <typename Key, unsigned Order = 3>
class BTree {
    struct Node;
    Node *root = nullptr;
    void split(Node *parent, size_t i);
public:
    ~BTree() { delete root; }
    void insert(const Key &k);
    template <typename F> void each(F &&f) const { if (root) root->walk(f, 0); }
};
template <typename Key, unsigned Order>
struct BTree<Key, Order>::Node {
    vector<Key> keys;
    vector<Node *> kids;
    ~Node() { for (Node *k : kids) delete k; }
    bool full() const { return keys.size() == 2 * Order - 1; }
    template <typename F> void walk(F &f, int depth) const { f(keys, depth); for (auto *k : kids) k->walk(f, depth + 1); }
};
template <typename Key, unsigned Order>
void BTree<Key, Order>::split(Node *parent, size_t i) {
    Node *y = parent->kids[i], *z = new Node;
    z->keys.assign(y->keys.begin() + Order, y->keys.end());
    if (!y->kids.empty()) { z->kids.insert(z->kids.end(), y->kids.begin() + Order, y->kids.end()); y->kids.resize(Order); }
    parent->keys.insert(parent->keys.begin() + i, y->keys[Order - 1]);
    parent->kids.insert(parent->kids.begin() + i + 1, z);
    y->keys.resize(Order - 1);
}
template <typename Key, unsigned Order>
void BTree<Key, Order>::insert(const Key &k) {
    if (!root) root = new Node();
    if (root->full()) { root = new Node{{}, {root}}; split(root, 0); }
    for (Node *n = root;;) {
        size_t i = upper_bound(n->keys.begin(), n->keys.end(), k) - n->keys.begin();
        if (n->kids.empty()) { n->keys.emplace(n->keys.begin() + i, k); return; }
        if (n->kids[i]->full()) { split(n, i); i += k > n->keys[i]; }
        n = n->kids[i];
    }
}
int main() {
    BTree<char, 2> t;
    for (char c : string("QUICKBROWNFX")) t.insert(c);
    t.each([](const vector<char> &keys, int depth) { cout << string(depth * 2, ' ') << string(keys.begin(), keys.end()) << endl; });
}
