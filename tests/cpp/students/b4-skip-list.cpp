#include <cassert>
#include <climits>
#include <cstdlib>
#include <iostream>
#include <new>
#include <string>
#include <utility>
#include <vector>
template <typename K, typename V, int MAXLEVEL = 4>
class SkipList {
    struct Node {
        std::pair<const K, V> kv;
        std::vector<Node*> forward;
        template <class... A> Node(int level, A&&... a) : kv(std::forward<A>(a)...), forward(level, NULL) {}
    };
    Node head;
    static unsigned long seed;
    static int randomLevel() { int l = 1; while (l < MAXLEVEL && ((seed = seed * 1103515245UL + 12345) >> 16 & 1)) ++l; return l; }
    Node* descend(const K& key, Node* (&update)[MAXLEVEL]) {
        Node* x = &head;
        for (int i = MAXLEVEL; i--; update[i] = x) while (x->forward[i] && x->forward[i]->kv.first < key) x = x->forward[i];
        x = x->forward.front();
        return x && !(key < x->kv.first) ? x : 0;
    }
    SkipList(const SkipList&);
    void operator=(const SkipList&);
public:
    SkipList() : head(MAXLEVEL, K(), V()) {}
    ~SkipList() { while (head.forward[0]) erase(K(head.forward[0]->kv.first)); }
    V& operator[](const K& key) {
        Node* update[MAXLEVEL];
        if (Node* x = descend(key, update)) return x->kv.second;
        Node* n = new (std::nothrow) Node(randomLevel(), key, V{});
        assert(n != nullptr);
        for (std::size_t i = 0; i != n->forward.size(); ++i) n->forward[i] = std::exchange(update[i]->forward[i], n);
        return n->kv.second;
    }
    bool erase(const K& key) {
        Node *update[MAXLEVEL], *x = descend(key, update);
        for (unsigned i = 0; x && i < x->forward.size(); ++i) update[i]->forward[i] = x->forward[i];
        bool found = x;
        delete x;
        return found;
    }
    template <typename K2, typename V2, int L> friend std::ostream& operator<<(std::ostream&, const SkipList<K2, V2, L>&);
};
template <typename K, typename V, int M> unsigned long SkipList<K, V, M>::seed = 42;
template <typename K, typename V, int L> std::ostream& operator<<(std::ostream& os, const SkipList<K, V, L>& s) {
    for (int i = L - 1; i >= 0; --i, os << std::endl)
        for (const typename SkipList<K, V, L>::Node* x = s.head.forward[i]; x; x = x->forward[i]) os << x->kv.first << '=' << x->kv.second << ' ';
    return os;
}
int main() {
    SkipList<std::string, int> counts;
    std::string w;
    while (std::cin >> w) counts[w]++;
    std::cout << std::boolalpha << counts.erase("of") << counts.erase("zebra") << '\n' << counts;
    SkipList<char, std::string, 2> tiny;
    tiny['b'] += "x"; tiny['a'].append(3, 'y');
    std::cout << tiny;
}
