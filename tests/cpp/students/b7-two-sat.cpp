#include <bits/stdc++.h>
using namespace std;
template <class Fun> class y_combinator {
    Fun fun_;
public:
    template <class T> explicit y_combinator(T &&fun) : fun_(std::forward<T>(fun)) {}
    template <class... Args> decltype(auto) operator()(Args &&...args) { return fun_(std::ref(*this), std::forward<Args>(args)...); }
};
template <class Fun> decltype(auto) recursive(Fun &&fun) { return y_combinator<std::decay_t<Fun>>(std::forward<Fun>(fun)); }
template <class... T> void re(T &...a) { (cin >> ... >> a); }
void YES(bool ok = true) { puts(ok ? "YES" : "NO"); }
int main() {
    int T; re(T);
    while (T--) [] {
        int n, m; re(n, m);
        vector<vector<int>> g(2 * n);
        while (m--) { int a, b; re(a, b); a = 2 * abs(a) - 1 - (a > 0); b = 2 * abs(b) - 1 - (b > 0); g[a ^ 1].push_back(b); g[b ^ 1].push_back(a); }
        vector<int> low(2 * n), comp(2 * n, -1), st; int timer = 0, comps = 0;
        auto tarjan = recursive([&](auto self, int u) -> int {
            int mine = low[u] = ++timer; st.push_back(u);
            for (int v : g[u]) if (comp[v] < 0) low[u] = min(low[u], low[v] ? low[v] : self(v));
            if (low[u] == mine) { while (comp[u] < 0) comp[st.back()] = comps, st.pop_back(); comps++; }
            return low[u];
        });
        for (int i = 0; i < 2 * n; i++) if (!low[i]) tarjan(i);
        string ans(n, '?');
        for (int i = 0; i < n; i++) { if (comp[2 * i] == comp[2 * i + 1]) return YES(0); ans[i] = "FT"[comp[2 * i] < comp[2 * i + 1]]; }
        YES(); puts(ans.data());
    }();
}
