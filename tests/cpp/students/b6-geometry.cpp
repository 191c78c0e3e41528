#include <bits/stdc++.h>
#define x first
#define y second
using namespace std;
typedef pair<double, double> pt;
const double eps = 1e-8, inf = numeric_limits<double>::infinity();
pt operator-(pt a, pt b) { return pt(a.x - b.x, a.y - b.y); }
double operator^(pt a, pt b) { return a.x * b.y - a.y * b.x; }
istream &operator>>(istream &in, pt &p) { return in >> p.x >> p.y; }
int sgn(double v) { return (v > eps) - (v < -eps); }
double closest(vector<pt>::iterator l, vector<pt>::iterator r) {
    if (r - l < 2) return inf;
    auto m = l + (r - l) / 2;
    double mx = m->x, d = fmin(closest(l, m), closest(m, r));
    inplace_merge(l, m, r, [](pt a, pt b) { return a.y < b.y; });
    vector<pt> strip;
    for (auto i = l; i < r; i++) if (abs(i->x - mx) < d) {
        for (auto j = strip.rbegin(); j != strip.rend() && i->y - j->y < d; ++j) d = min(d, sqrt(pow((*i - *j).x, 2) + pow((*i - *j).y, 2)));
        strip.push_back(*i);
    }
    return d;
}
int main() {
    int n; cin >> n;
    vector<pt> p;
    copy_n(istream_iterator<int>(cin), 1, &n);
    for (pt q; n-- && cin >> q;) p.insert(upper_bound(p.begin(), p.end(), q), q);
    vector<pt> c = p;
    cout << setprecision(10) << closest(c.begin(), c.end()) << ' ' << closest(c.begin(), c.begin()) << endl;
    sort(p.begin() + 1, p.end(), [o = p[0]](const pt &a, const pt &b) { return sgn((a - o) ^ (b - o)) > 0; });
    double area = inner_product(p.begin(), p.end() - 1, p.begin() + 1, p.back() ^ p.front(), plus<>(), [](pt a, pt b) { return a ^ b; });
    printf("%.3lf %.2f\n", area / 2, atan2(p[1].y, p[1].x) * 180 / M_PI);
}
