#include <cstdlib>
#include <cstring>
#include <iostream>
#include <limits>
#include <vector>
template <class K, class V> class SkipList;
template <class K, class V>
class SkipNode {
    friend class SkipList<K, V>;
    std::pair<const K, V> item;
    SkipNode **next;
    SkipNode(const std::pair<const K, V> &p, int levels) : item(p) { next = new SkipNode<K, V> *[levels]; memset(next, 0, sizeof(SkipNode *) * levels); }
    ~SkipNode() { delete[] next; }
};
template <class K, class V>
class SkipList {
    typedef SkipNode<K, V> Node;
    enum { LEVELS = 4 };
    Node *head;
public:
    SkipList() : head(new Node(std::make_pair(std::numeric_limits<K>::lowest(), V()), LEVELS)) {}
    ~SkipList() { for (Node *n; head; head = n) { n = head->next[0]; delete head; } }
    void insert(K key, const V &value) {
        std::vector<Node *> last(LEVELS, NULL);
        Node *x = head;
        for (int i = LEVELS - 1; i >= 0; last[i--] = x) while (x->next[i] && x->next[i]->item.first < key) x = x->next[i];
        int levels = 1;
        while (levels < LEVELS && (float)std::rand() / RAND_MAX < .5) levels++;
        x = new Node({key, value}, levels);
        for (int i = 0; i < levels; i++) { x->next[i] = last[i]->next[i]; last[i]->next[i] = x; }
    }
    template <class A, class B> friend std::ostream &operator<<(std::ostream &, const SkipList<A, B> &);
private:
    void print(std::ostream &o, int level) const { for (Node *x = head->next[level]; x; x = x->next[level]) o << x->item.first << x->item.second << ' '; }
};
template <class A, class B> std::ostream &operator<<(std::ostream &o, const SkipList<A, B> &s) {
    for (int i = SkipList<A, B>::LEVELS; i--;) { o << i << ": "; s.print(o, i); o << std::endl; }
    return o;
}
int main() { SkipList<double, char> s; for (int i = 0; i < 9; i++) s.insert(i * 5 % 9 / 2.0, 'a' + i); std::cout << s; }
