// What the containers throw.
#include <bits/stdc++.h>
using namespace std;

#define TRY(...) try { __VA_ARGS__; } catch (const exception &error) { puts(error.what()); }

struct Fussy {
    string name = "a name too long to be kept inside";
    Fussy(int n) { if (n < 0) throw invalid_argument("negative"); }
};

int main() {
    int minus = -1;
    TRY(vector<int>(3).at(3))
    TRY(vector<bool>().at(1))
    TRY(vector<int> v(minus))
    TRY(vector<int>().resize(minus))
    TRY(vector<int>().resize(minus, 1))
    TRY(vector<int>().reserve(minus))
    TRY(deque<int>(2).at(minus))
    TRY(array<int, 2>().at(3))
    TRY(map<int, int>().at(1))
    TRY(unordered_map<string, int>().at("x"))
    TRY(bitset<3>().test(4))
    TRY(bitset<3>("12"))
    TRY(bitset<99>().set().to_ulong())
    TRY(optional<int>().value())
    TRY(function<void()>()())
    TRY(weak_ptr<int> none; shared_ptr<int> owner(none))
    // A constructor that throws leaves nothing behind.
    TRY(vector<Fussy> v; v.emplace_back(1); v.emplace_back(-1))
    TRY(list<Fussy> l; l.emplace_back(-1))
    TRY(deque<Fussy> d; d.emplace_back(1); d.emplace_front(-1))
    TRY(map<int, Fussy> m; m.emplace(1, -1))
    TRY(make_shared<Fussy>(-1))
    TRY(int given[] = {1, 2, -1}; vector<Fussy> v(given, given + 3))
}
