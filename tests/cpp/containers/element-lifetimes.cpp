// When containers construct, copy, move and destroy their elements.
#include <bits/stdc++.h>
using namespace std;

template <bool movesSafely> struct Loud {
    int id;
    Loud(int id = 0) : id(id) { printf(" new%d", id); }
    Loud(const Loud &other) : id(other.id) { printf(" copy%d", id); }
    Loud(Loud &&other) noexcept(movesSafely) : id(other.id) { printf(" move%d", id), other.id = -id; }
    Loud &operator=(const Loud &other) { return printf(" %d=%d", id, other.id), id = other.id, *this; }
    Loud &operator=(Loud &&other) { return printf(" %d<-%d", id, other.id), id = other.id, *this; }
    ~Loud() { printf(" end%d", id); }
    bool operator<(const Loud &other) const { return id < other.id; }
};
#define DO(...) { printf("\n%s:", #__VA_ARGS__); __VA_ARGS__; }

template <class T> void vectors() {
    vector<T> v;
    T one(1);
    DO(v.push_back(one))
    DO(v.push_back(T(2)))
    DO(v.emplace_back(3))
    DO(v.insert(v.begin(), one))
    DO(v.insert(v.begin() + 1, T(4)))
    DO(v.erase(v.begin()))
    DO(v.resize(6))
    DO(v.resize(2))
    DO(vector<T> w = v; w = {T(7)})
    DO(v.shrink_to_fit())
    DO(sort(v.begin(), v.end()))
    DO(v.clear())
}

int main() {
    vectors<Loud<true>>();
    vectors<Loud<false>>();
    typedef Loud<true> T;
    DO(list<T> l; l.emplace_back(1); l.push_front(T(2)); list<T> m = l; l.pop_back())
    DO(deque<T> d(2); d.emplace_front(1); d.emplace_back(2); d.erase(d.begin() + 1); d.pop_back())
    DO(stack<T> s; s.push(T(1)); s.emplace(2); s.pop())
    DO(map<int, T> m; m[2] = T(5); m.emplace(1, 6); m.try_emplace(3, 7); m.try_emplace(3, 8); m.erase(1))
    DO(set<T> s; for (int id : {4, 2, 6, 1, 3, 5, 2}) s.emplace(id); set<T> t = s)
    DO(unordered_map<int, T> m; m[1].id = 1; m[2].id = 2; m[14].id = 14)
    DO(priority_queue<T> q; q.emplace(1); q.emplace(2); q.pop())
    DO(optional<T> o; o = T(1); o.emplace(2); o.reset())
    DO(auto p = make_unique<T>(1); auto q = move(p); q = make_unique<T>(2); auto r = make_unique<T[]>(2))
    DO(auto p = make_shared<T>(1); weak_ptr<T> w = p; { auto q = p; p.reset(); printf(" held"); } printf(" %d", w.expired()))
    DO(auto p = make_pair(T(1), 2); tuple<T, T> t(3, 4))
    puts("");
}
