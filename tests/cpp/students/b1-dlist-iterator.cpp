#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <iostream>
#include <iterator>
#include <numeric>
#include <vector>
template <typename T>
class List {
    struct Link { Link *prev, *next; };
    struct Node : Link { T value; template <class... A> Node(A&&... a) : value(std::forward<A>(a)...) {} };
    Link head{&head, &head};
public:
    class iterator {
        Link* p;
        friend class List;
    public:
        using iterator_category = std::bidirectional_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = T*;
        using reference = T&;
        iterator(Link* p = nullptr) : p(p) {}
        reference operator*() const { return static_cast<Node*>(p)->value; }
        pointer operator->() const { return &**this; }
        iterator& operator++() { p = p->next; return *this; }
        iterator operator++(int) { iterator t = *this; ++*this; return t; }
        iterator& operator--() { p = p->prev; return *this; }
        bool operator==(const iterator& o) const { return p == o.p; }
        bool operator!=(const iterator& o) const { return !(*this == o); }
    };
    typedef T value_type;
    List(std::initializer_list<T> init) { for (const T& x : init) push_back(x); }
    ~List() { while (begin() != end()) erase(begin()); }
    iterator begin() { return head.next; }
    iterator end() { return &head; }
    template <class... A> iterator emplace(iterator at, A&&... a) {
        Node* n = new Node(std::forward<A>(a)...);
        n->next = at.p; n->prev = at.p->prev; n->prev->next = n; at.p->prev = n;
        return n;
    }
    void push_back(const T& x) { emplace(end(), x); }
    iterator erase(iterator at) { Link* n = at.p->next; n->prev = at.p->prev; n->prev->next = n; delete static_cast<Node*>(at.p); return n; }
};
int main() {
    List<int> l = {4, 8, 15, 16};
    std::vector<int> more{23, 42};
    std::copy(more.begin(), more.end(), std::back_inserter(l));
    l.erase(std::find(l.begin(), l.end(), 15));
    std::reverse(l.begin(), l.end());
    l.emplace(std::next(l.begin(), 2), 99);
    std::copy(l.begin(), l.end(), std::ostream_iterator<int>(std::cout, ", "));
    std::cout << std::distance(l.begin(), l.end()) << ' ' << std::accumulate(l.begin(), l.end(), 0) << ' ' << *std::prev(l.end()) << '\n';
}
