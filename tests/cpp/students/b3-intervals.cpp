#include <bits/stdc++.h>
using namespace std;
typedef long double ld;
typedef unsigned long long ull;
template <class A, class B> ostream &operator<<(ostream &o, const pair<A, B> &p) { return o << '(' << p.first << ", " << p.second << ')'; }
template <class C, class = typename enable_if<!is_same<C, string>::value, typename C::value_type>::type>
ostream &operator<<(ostream &o, const C &c) { string sep; o << '{'; for (const auto &x : c) o << sep << x, sep = ", "; return o << '}'; }
#define dbg(x) cout << #x << " = " << (x) << "\n"
struct Job { int l, r, w; string id; };
bool cmp(Job a, Job b) { return a.r != b.r ? a.r < b.r : a.l < b.l; }
int main() {
#ifndef ONLINE_JUDGE
    freopen("debug.txt", "w", stderr);
#endif
    int n;
    while (cin >> n, n) {
        Job a[n];
        for (int i = 0; i < n; i++) cin >> a[i].id >> a[i].l >> a[i].r >> a[i].w;
        stable_sort(a, a + n, cmp);
        map<int, int> best{{INT_MIN, 0}}, delta;
        multiset<int, greater<int>> rooms;
        for (int i = 0; i < n; i++) {
            int v = prev(best.upper_bound(a[i].l))->second + a[i].w;
            if (v > best.rbegin()->second) best[a[i].r] = v;
            delta[a[i].l]++, delta[a[i].r]--;
            auto it = rooms.lower_bound(a[i].l);
            if (it != rooms.end()) rooms.erase(it);
            rooms.insert(a[i].r);
        }
        vector<int> load;
        for (auto &&e : delta) load.push_back(e.second);
        partial_sum(load.begin(), load.end(), load.begin());
        auto [lo, hi] = minmax_element(load.begin(), load.end());
        dbg(best); dbg(rooms); dbg(load); dbg(make_pair(a[0].id, *hi - *lo));
        cerr << "done " << n << endl;
        cout << fixed << setprecision(6) << (ld)accumulate(load.begin(), load.end(), 0ULL) / load.size() << ' ' << llround(acosl(-1) * 100) << '\n';
    }
}
