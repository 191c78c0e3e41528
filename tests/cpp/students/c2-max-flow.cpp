#pragma GCC optimize("O3")
#include <bits/stdc++.h>
using namespace std;
template <class Cap> struct Dinic {
    struct Edge { int to, rev; Cap cap; };
    static constexpr Cap INF = numeric_limits<Cap>::max();
    vector<vector<Edge>> g; vector<int> level, it;
    explicit Dinic(int n) : g(n), level(n), it(n) {}
    void add(int a, int b, Cap c) { assert(0 <= c); g[a].push_back({b, (int)g[b].size(), c}); g[b].push_back(Edge{a, int(g[a].size()) - 1, 0}); }
    Cap dfs(int v, int t, Cap f) {
        if (v == t) return f;
        for (int &i = it[v]; i < (int)size(g[v]); i++) {
            auto &[to, rev, cap] = g[v][i];
            if (level[to] == level[v] + 1 && cap) if (Cap d = dfs(to, t, min(f, cap))) return cap -= d, g[to][rev].cap += d, d;
        }
        return 0;
    }
    Cap flow(int s, int t) {
        for (Cap total{};;) {
            fill(level.begin(), level.end(), -1); it = vector<int>(g.size());
            queue<int> q({s}); level[s] = 0;
            for (; !empty(q); q.pop()) for (const Edge &e : g[q.front()]) if (e.cap && level[e.to] < 0) level[e.to] = level[q.front()] + 1, q.push(e.to);
            if (level[t] == -1) return total;
            while (Cap f = dfs(s, t, INF)) total += f;
        }
    }
};
template <class... T> void in(T &...x) { (cin >> ... >> x); }
template <class... T> void out(const T &...x) { ((cout << x << ' '), ...); cout << '\n'; }
int main() {
    cin.tie(0)->sync_with_stdio(0);
    int n, m; in(n, m);
    Dinic<long long> d(n);
    for (int a, b, c; m--;) in(a, b, c), d.add(--a, --b, c);
    out("flow", d.flow(0, n - 1), 1.5);
}
