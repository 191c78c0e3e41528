#include <iostream>
#include <cstring>
#include <queue>
#include <vector>
#include <string>
#include <algorithm>
using namespace std;
const int MAXN = 60, SIGMA = 26;
struct AC {
    struct Node { int nx[SIGMA], fail; vector<int> ids; Node() : fail(0) { fill_n(nx, SIGMA, 0); } int &operator[](char c) { return nx[c - 'a']; } };
    vector<Node> t{1};
    void insert(const char *s, int id) {
        int u = 0;
        for (; *s; u = t[u][*s++]) if (!t[u][*s]) { t[u][*s] = t.size(); t.emplace_back(); }
        t[u].ids.push_back(id);
    }
    void build() {
        queue<int> q;
        for (int v : t[0].nx) if (v) q.push(v);
        while (!q.empty()) {
            int u = q.front(); q.pop();
            auto &from = t[t[u].fail].ids;
            t[u].ids.insert(t[u].ids.end(), from.begin(), from.end());
            for (char c = 'a'; c <= 'z'; c++) { int &v = t[u][c], f = t[t[u].fail][c]; if (v) t[v].fail = f, q.push(v); else v = f; }
        }
    }
} ac;
char buf[MAXN], pat[8][MAXN];
int main() {
    int n;
    while (cin >> n && n) {
        ac = AC();
        for (int i = 0; i < n; i++) cin >> pat[i], ac.insert(pat[i], i);
        ac.build();
        cin >> (buf + 1);
        vector<pair<int, string>> hits(n);
        for (int i = 0; i < n; i++) hits[i].second = pat[i];
        for (int i = 1, u = 0; buf[i]; i++) for (int id : ac.t[u = ac.t[u][buf[i]]].ids) hits[id].first--;
        partial_sort(hits.begin(), hits.begin() + 2, hits.end());
        hits.resize(2);
        for (auto &h : hits) cout << h.second << " " << -h.first << endl;
    }
}
