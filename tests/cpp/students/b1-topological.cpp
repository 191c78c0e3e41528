#include <bits/stdc++.h>
using namespace std;
template <typename V>
class Graph {
    unordered_map<V, vector<V>> adj;
public:
    void addEdge(V u, V v) { adj[u].push_back(v); adj[v]; }
    pair<bool, vector<V>> order() {
        map<V, int> indeg;
        for (auto& kv : adj) { indeg.insert({kv.first, 0}); for (auto& v : kv.second) ++indeg[v]; }
        set<V> zero;
        for (auto [v, d] : indeg) if (!d) zero.insert(v);
        vector<V> out;
        while (!zero.empty()) {
            out.push_back(*zero.begin()); zero.erase(zero.begin());
            for (V const& v : adj[out.back()]) if (--indeg[v] == 0) zero.emplace(v);
        }
        return {out.size() == adj.size(), out};
    }
    void print() { for (auto i : adj) { cout << i.first << " ->"; for (auto j : i.second) cout << " " << j; cout << endl; } }
};
int main() {
    Graph<string> g;
    string a, b;
    while (cin >> a >> b && a != "end") g.addEdge(a, b);
    g.print();
    auto [ok, seq] = g.order();
    for (auto& s : seq) cout << s << " ";
    Graph<int> h; h.addEdge(1, 20); h.addEdge(20, 300); h.addEdge(300, 1); h.print();
    cout << ok << h.order().first << endl;
}
