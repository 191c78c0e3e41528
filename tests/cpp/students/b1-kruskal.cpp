#include <bits/stdc++.h>
#define int long long
#define endl '\n'
using namespace std;
struct DSU {
    vector<int> p, sz;
    DSU(int n) { p.resize(n); sz.assign(n, 1); iota(p.begin(), p.end(), 0); }
    int find(int x) { return p[x] == x ? x : p[x] = find(p[x]); }
    bool unite(int a, int b) {
        a = find(a), b = find(b);
        if (a == b) return false;
        if (sz[a] < sz[b]) swap(a, b);
        p[b] = a; sz[a] += sz[b];
        return true;
    }
};
signed main() {
    int n, m;
    scanf("%lld %lld", &n, &m);
    vector<array<int, 3>> e(m);
    for (auto &[w, u, v] : e) cin >> u >> v >> w;
    sort(e.rbegin(), e.rend(), greater<>());
    DSU d(n);
    int total = 0, worst = 0;
    vector<vector<int>> tree(n);
    for (auto [w, u, v] : e) if (d.unite(u, v)) { total += w; worst = max({worst, w, 0LL}); tree[u].push_back(v); tree[v].push_back(u); }
    function<int(int, int)> depth = [&](int u, int par) -> int {
        int best = 0;
        for (int v : tree[u]) if (v != par) best = max(best, 1 + depth(v, u));
        return best;
    };
    auto count = [&](auto &&self, int u, int par) -> int { int c = 1; for (int v : tree[u]) if (v ^ par) c += self(self, v, u); return c; };
    cout << total << " " << worst << " " << depth(0, -1) << " " << count(count, 0, -1) << endl;
}
