#include <bits/stdc++.h>
using namespace std;
typedef long double ld;
const double PI = acos(-1.0), EPS = 1e-9;
struct P {
    long long x, y;
    P operator-(const P& o) const { return P{x - o.x, y - o.y}; }
    long long operator^(const P& o) const { return x * o.y - y * o.x; }
    bool operator<(const P& o) const { return tie(x, y) < tie(o.x, o.y); }
    bool operator==(const P& o) const { return x == o.x && y == o.y; }
};
namespace std { template <> struct hash<P> { size_t operator()(const P& p) const { return hash<long long>()(p.x * 31 + p.y); } }; }
int main() {
    int n; cin >> n;
    vector<P> p(n), h;
    for (auto& [x, y] : p) cin >> x >> y;
    sort(p.begin(), p.end());
    p.erase(unique(p.begin(), p.end()), p.end());
    for (int pass : {0, 1}) {
        size_t base = h.size();
        for (P q : p) {
            while (h.size() >= base + 2 && ((h.back() - h.end()[-2]) ^ (q - h.back())) <= 0) h.pop_back();
            h.push_back(q);
        }
        h.pop_back();
        if (!pass) reverse(p.begin(), p.end());
    }
    unordered_set<P> on(h.begin(), h.end());
    ld len = 0;
    for (int i = 0; i < (int)h.size(); i++) { P d = h[(i + 1) % h.size()] - h[i]; len += sqrt(d.x * d.x + d.y * d.y); }
    cout << h.size() << ' ' << on.count({1, 1}) << on.count({0, 0}) << ' ' << fixed << setprecision(6) << len << ' ' << len / PI << '\n';
}
