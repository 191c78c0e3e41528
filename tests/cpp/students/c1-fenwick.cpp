#include <bits/stdc++.h>
using namespace std;
#define FOR(i, n) for (int i = 0; i < (int)(n); i++)
#define fast ios::sync_with_stdio(false), cin.tie(0)
template <class T> using minheap = priority_queue<T, vector<T>, greater<T>>;
using ull = unsigned long long;
inline int read() { int x = 0, f = 1; char c = getchar(); while (!isdigit(c)) { if (c == '-') f = -1; c = getchar(); } while (isdigit(c)) x = (x << 3) + (x << 1) + (c ^ 48), c = getchar(); return x * f; }
namespace BIT {
int t[64];
void add(int i) { for (; i < 64; i += i & -i) t[i]++; }
int sum(int i, int s = 0) { for (; i; i &= i - 1) s += t[i]; return s; }
}
struct node { int v, id; bool friend operator<(node a, node b) { return a.v > b.v; } } a[64];
int main() {
    int n = read();
    vector<int> c;
    FOR(i, n) a[i] = {read(), i}, c.emplace_back(a[i].v);
    sort(c.begin(), c.end());
    c.resize(distance(c.begin(), unique(c.begin(), c.end())));
    ull inv = 0;
    FOR(i, n) { int r = upper_bound(c.begin(), c.end(), a[i].v) - c.begin(); inv += i - BIT::sum(r); BIT::add(r); }
    minheap<pair<int, int>> h; priority_queue<node> q(a, a + n);
    FOR(i, n) h.push({abs(a[i].v), -i});
    nth_element(a, a + n / 2, a + n);
    cout << inv << ' ' << h.top().second << ' ' << q.top().id << ' ' << a[n / 2].v << ' ' << __lg(n) << ' ' << __builtin_ctzll(inv) << ' ' << binary_search(c.begin(), c.end(), 5) << "\n";
}
