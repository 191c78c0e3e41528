#include <bits/stdc++.h>
using namespace std;
using pii = pair<int, int>;
constexpr int N = 1e3 + 5, LG = 11;
const int INF = 0x3f3f3f3f;
int up[N][LG], dep[N], best[N];
vector<pii> g[N];
template <typename T> inline bool chmin(T &a, const T &b) { return b < a ? a = b, true : false; }
inline int read() { int x = 0, f = 1; char c = getchar(); for (; !isdigit(c); c = getchar()) if (c == '-') f = -1; for (; isdigit(c); c = getchar()) x = (x << 3) + (x << 1) + (c ^ 48); return x * f; }
struct Fenwick {
    int n; vector<long long> t;
    Fenwick(int _n = 0) { init(_n); }
    void init(int n) { this->n = n; t.assign(n + 1, {}); }
    void add(int i, long long v) { for (; i <= n; i += i & -i) t[i] += v; }
    auto sum(int i) { long long s = 0; for (; i; i &= i - 1) s += t[i]; return s; }
};
int main() {
    int n = read(), q = read(), timer = 0;
    for (int i = 1, u, v; i < n; i++) { u = read(), v = read(); int w = read(); g[u].push_back({v, w}); g[v].emplace_back(u, w); }
    memset(best, 0x3f, sizeof best);
    vector tin(n + 1, 0), tout(tin);
    Fenwick bit(n + 1);
    auto dfs = [&](auto &&self, int u, int p) -> void {
        tin[u] = ++timer; up[u][0] = p; dep[u] = dep[p] + 1;
        for (int k = 1; k <= __lg(dep[u]); k++) up[u][k] = up[up[u][k - 1]][k - 1];
        for (auto [v, w] : g[u]) if (v ^ p) { self(self, v, u); bit.add(tin[v], w); bit.add(tout[v] + 1, -w); chmin(best[u], w); }
        tout[u] = timer;
    };
    dfs(dfs, 1, 0);
    function<int(int, int)> lca = [&](int a, int b) {
        if (dep[a] < dep[b]) swap(a, b);
        while (dep[a] > dep[b]) a = up[a][31 - __builtin_clz(dep[a] - dep[b])];
        return a == b ? a : lca(up[a][0], up[b][0]);
    };
    while (q--) {
        int a = read(), b = read(), c = lca(a, b);
        printf("%d %lld %s\n", c, bit.sum(tin[a]) + bit.sum(tin[b]) - 2 * bit.sum(tin[c]), best[a] == INF ? "leaf" : to_string(best[a]).c_str());
    }
}
