#ifndef GRAPH_HPP
#define GRAPH_HPP
#include <iosfwd>
#include <limits>
#include <map>
#include <set>
#include <unordered_map>
#include <vector>
#include <algorithm>
template <class V, class W = double> class Graph;
template <class V, class W> std::ostream& operator<<(std::ostream&, const Graph<V, W>&);
template <class V, class W> class Graph {
public:
    struct Edge { V to; W weight; Edge(const V& t, W w) : to(t), weight(w) {} };
    static constexpr W INF = std::numeric_limits<W>::max();
    void addEdge(const V& a, const V& b, W w) { adj[a].emplace_back(b, w); adj[b].emplace_back(a, w); }
    std::pair<W, std::vector<V> > path(const V& from, const V& to) const;
    friend std::ostream& operator<< <>(std::ostream&, const Graph&);
private:
    typedef std::map<V, std::vector<Edge> > Table;
    Table adj;
};
template <class V, class W> std::pair<W, std::vector<V> > Graph<V, W>::path(const V& from, const V& to) const {
    std::unordered_map<V, W> dist;
    std::unordered_map<V, V> parent;
    for (typename Table::const_iterator i = adj.begin(); i != adj.end(); ++i) dist[i->first] = INF;
    std::set<std::pair<W, V> > open{{dist[from] = W(), from}};
    while (!open.empty()) {
        V u = open.begin()->second;
        open.erase(open.begin());
        for (const Edge& e : adj.at(u))
            if (dist[u] + e.weight < dist[e.to]) {
                open.erase(std::make_pair(dist[e.to], e.to));
                open.emplace(dist[e.to] = dist[u] + e.weight, e.to);
                parent[e.to] = u;
            }
    }
    std::vector<V> route(1, to);
    while (parent.count(route.back())) route.push_back(parent[route.back()]);
    std::reverse(std::begin(route), std::end(route));
    return {dist.at(to), route};
}
template <class V, class W> std::ostream& operator<<(std::ostream& os, const Graph<V, W>& g) {
    for (auto const& kv : g.adj) { os << kv.first << ":"; for (auto& e : kv.second) os << " " << e.to << "/" << e.weight; os << "\n"; }
    return os;
}
#endif
