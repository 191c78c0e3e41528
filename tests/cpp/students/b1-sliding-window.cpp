#include <bits/stdc++.h>
using namespace std;
typedef vector<int> vi;
#define sz(x) int((x).size())
template <class A, class B> ostream& operator<<(ostream& o, const pair<A, B>& p) { return o << '(' << p.first << ", " << p.second << ')'; }
void dbg() { cout << endl; }
template <typename H, typename... T> void dbg(H h, T... t) { cout << ' ' << h; dbg(t...); }
#define debug(...) cout << "[" << #__VA_ARGS__ << "]:", dbg(__VA_ARGS__)
int main() {
    freopen("window.txt", "w", stderr);
    int n, k; cin >> n >> k;
    vi a(n), pre(n + 1);
    for (int& x : a) cin >> x;
    partial_sum(a.begin(), a.end(), pre.begin() + 1);
    deque<int> dq; multiset<int> ms; unordered_set<int> seen(a.begin(), a.end());
    for (int i = 0; i < n; i++) {
        while (sz(dq) && a[dq.back()] <= a[i]) dq.pop_back();
        dq.push_back(i); ms.insert(a[i]);
        if (dq[0] <= i - k) dq.pop_front();
        if (i >= k) ms.erase(ms.find(a[i - k]));
        if (i >= k - 1) debug(i, make_pair(*ms.begin(), a[dq.front()]), pre[i + 1] - pre[i + 1 - k], *next(ms.begin(), k / 2));
    }
    auto [lo, hi] = minmax_element(a.begin(), a.end());
    debug(*lo, hi - a.begin(), sz(seen), count(a.begin(), a.end(), 3), abs(-2.5), llabs(-3), (int)log2(n), ceil(n / 3.0));
}
