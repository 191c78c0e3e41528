#include <bits/stdc++.h>
using namespace std;
using i64 = int64_t;
template <class T, class Op = plus<T>> struct SegTree {
    int n; T id; Op op; vector<T> t;
    SegTree(const vector<T> &a, T id_, Op op_ = Op()) : n(a.size()), id(id_), op(op_), t(2 * n, id) {
        copy(begin(a), end(a), t.begin() + n);
        for (int i = n - 1; i > 0; --i) t[i] = op(t[i << 1], t[i << 1 | 1]);
    }
    void set(int p, T v) { for (t[p += n] = v; p >>= 1;) t[p] = op(t[p << 1], t[p << 1 | 1]); }
    T get(int l, int r) {
        T res = id;
        for (l += n, r += n; l < r; l >>= 1, r >>= 1) { if (l & 1) res = op(res, t[l++]); if (r & 1) res = op(res, t[--r]); }
        return res;
    }
};
template <typename T> istream &operator>>(istream &is, vector<T> &v) { for (auto &x : v) is >> x; return is; }
void solve() {
    int n, q; cin >> n >> q;
    vector<i64> a(n); cin >> a;
    auto mn = [](i64 x, i64 y) { return min(x, y); };
    SegTree<i64> sum(a, 0);
    SegTree<i64, decltype(mn)> low(a, LLONG_MAX, mn);
    while (q--) {
        char c; int x, y; cin >> c >> x >> y;
        if (c == 'U') sum.set(x - 1, y), low.set(x - 1, y);
        else cout << sum.get(x - 1, y) << ' ' << low.get(x - 1, y) << ' ' << __gcd(x, y) << ' ' << __builtin_popcount(y) << '\n';
    }
}
int32_t main() { ios::sync_with_stdio(0); cin.tie(nullptr); int T = 1; while (T--) solve(); return 0; }
