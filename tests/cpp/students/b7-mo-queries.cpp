#include <bits/stdc++.h>
using namespace std;
#define fastio ios_base::sync_with_stdio(false), cin.tie(NULL)
#define mp make_pair
typedef vector<int> vi; typedef vector<vi> vvi;
int B;
struct Query { int l, r, id; inline pair<int, int> key() const { return mp(l / B, (l / B & 1) ? -r : +r); } };
inline bool operator<(const Query &a, const Query &b) { return a.key() < b.key(); }
template <class T, class F = function<T(const T &, const T &)>> class Sparse {
    vector<vector<T>> t; F f;
public:
    Sparse(const vector<T> &a, const F &f) : t(1, a), f(f) {
        for (size_t w = 1; 2 * w <= a.size(); w *= 2) { t.emplace_back(a.size() - 2 * w + 1); for (size_t i = 0; i < t.back().size(); i++) t.back()[i] = f(t.end()[-2][i], t.rbegin()[1][i + w]); }
    }
    T get(int l, int r) const { assert(0 <= l && l <= r); int k = log2(r - l + 1); return f(t[k][l], t[k][r + 1 - (1 << k)]); }
};
int main() {
    fastio;
    int n, q; cin >> n >> q;
    vi a(n); for (int &v : a) cin >> v;
    Sparse<int> low(a, [](int x, int y) { return min(x, y); });
    vi vals(a); sort(vals.begin(), vals.end()); vals.resize(unique(vals.begin(), vals.end()) - vals.begin());
    for (int &v : a) v = int(lower_bound(vals.begin(), vals.end(), v) - vals.begin());
    B = max(1., n / sqrt(q));
    vector<Query> qs; vvi out(q);
    for (int i = 0; i < q; i++) { int l, r; cin >> l >> r; qs.push_back({--l, --r, i}); }
    sort(qs.begin(), qs.end());
    vi cnt(vals.size()); int L = 0, R = -1, distinct = 0;
    for (Query z : qs) {
        while (L > z.l) distinct += !cnt[a[--L]]++;
        while (R < z.r) distinct += !cnt[a[++R]]++;
        while (L < z.l) distinct -= !--cnt[a[L++]];
        while (R > z.r) distinct -= !--cnt[a[R--]];
        out[z.id] = {distinct, low.get(z.l, z.r)};
    }
    for (const vi &o : out) cout << o[0] << ' ' << o[1] << '\n';
    cerr << "Time: " << 1.0 * clock() / CLOCKS_PER_SEC << "s\n";
}
