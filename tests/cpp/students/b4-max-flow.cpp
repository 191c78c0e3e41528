#include <cstdio>
#include <cstring>
#include <queue>
#include <vector>
#include <complex>
#include <numeric>
#include <iostream>
#include <algorithm>
using namespace std;
template <typename Cap> struct Dinic {
    struct edge { int to, rev; Cap cap; };
    const Cap INF = numeric_limits<Cap>::max() / 2;
    vector<vector<edge>> G; vector<int> level, iter;
    explicit Dinic(int n) : G(n), level(n), iter(n) {}
    void add(int a, int b, Cap c) {
        G[a].push_back((edge){b, (int)G[b].size(), c});
        G[b].push_back(edge{a, static_cast<int>(G[a].size()) - 1, 0});
    }
    bool bfs(int s, int t) {
        fill(level.begin(), level.end(), -1);
        queue<int> q; q.push(s); level[s] = 0;
        for (; q.size(); q.pop()) for (const auto &e : G[q.front()]) if (e.cap > 0 && !~level[e.to]) level[e.to] = level[q.front()] + 1, q.push(e.to);
        return level[t] != -1;
    }
    Cap dfs(int v, int t, Cap f) {
        if (v == t) return f;
        for (int &i = iter[v]; i < (int)G[v].size(); i++) {
            edge &e = G[v][i];
            if (e.cap <= 0 || level[v] >= level[e.to]) continue;
            if (Cap d = dfs(e.to, t, min<Cap>(f, e.cap))) return e.cap -= d, G[e.to][e.rev].cap += d, d;
        }
        return 0;
    }
    Cap flow(int s, int t) { Cap r = 0; while (bfs(s, t)) { iter.assign(G.size(), 0); for (Cap f; (f = dfs(s, t, INF)) > 0;) r += f; } return r; }
};
namespace Sieve {
    const int M = 200; vector<bool> is(M, true); vector<int> primes;
    struct Init { Init() { for (int i = 2; i < M; i++) if (is[i]) { primes.push_back(i); for (int j = i * i; j < M; j += i) is[j] = false; } } } init;
}
int main() {
    int n; cin >> n;
    int *a = new int[n];
    for_each(a, a + n, [](int &x) { cin >> x; });
    Dinic<long long> d(n + 2);
    for (int i = 0; i < n; i++) {
        a[i] & 1 ? d.add(n, i, 1) : d.add(i, n + 1, 1);
        for (int j = 0; j < n; j++) if (a[i] & 1 && !(a[j] & 1) && Sieve::is[a[i] + a[j]]) d.add(i, j, d.INF);
    }
    vector<int> order(n); iota(order.begin(), order.end(), 0);
    nth_element(order.begin(), order.begin() + n / 2, order.end(), [=](int i, int j) { return a[i] < a[j]; });
    cout << d.flow(n, n + 1) << ' ' << a[order[n / 2]] << ' ' << binary_search(Sieve::primes.begin(), Sieve::primes.end(), 97) << ' ' << gcd(a[0], a[1]) << '\n';
    delete[] a;
}
