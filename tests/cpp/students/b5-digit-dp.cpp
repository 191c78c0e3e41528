#include <bits/stdc++.h>
using namespace std;
#define FOR(i,n) for(__typeof(n) i=0;i<(n);i++)
#define tr(c,it) for(__typeof__((c).begin()) it=(c).begin();it!=(c).end();++it)
template <class T> using V = vector<T>;
template <class T> using minpq = priority_queue<T, V<T>, greater<T>>;
using ll = long long;
ll memo[20][2][9];
string S;
ll go(int i, bool tight, int r) {
    if (i == (int)S.size()) return !r;
    ll &res = memo[i][tight][r];
    if (~res) return res;
    res = 0;
    FOR(d, tight ? S[i] - '0' + 1 : 10) if (d != 4) res += go(i + 1, tight && d == S[i] - '0', (r + d) % 9);
    return res;
}
ll mulmod(ll a, ll b, ll m) { return (unsigned long long)a * b % m; }
struct custom_hash {
    static uint64_t mix(uint64_t x) { x += 0x9e3779b97f4a7c15; x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9; return x ^ (x >> 31); }
    size_t operator()(uint64_t x) const { static const uint64_t R = 12345; return mix(x + R); }
};
int main() {
    ll n; cin >> n;
    S = to_string(n);
    fill(&memo[0][0][0], &memo[0][0][0] + sizeof(memo) / sizeof(ll), -1);
    cout << go(0, true, 0) << '\n';
    unordered_map<ll, int, custom_hash> seen; seen.reserve(64); seen.max_load_factor(0.25);
    minpq<tuple<ll, int>> pq; pq.emplace(1, 0);
    while (seen.size() < 12) { auto [x, d] = pq.top(); pq.pop(); if (seen.insert({x, d}).second) for (int f : {2, 3, 5}) pq.push({mulmod(x, f, 1e9), d + 1}); }
    map<ll, int> sorted(seen.begin(), seen.end());
    tr(sorted, it) cout << it->first << ':' << it->second << ' ';
    bitset<64> sums(1);
    for (auto [x, _] : sorted) if (x % 5 == 0) sums |= sums << x;
    for (size_t i = sums._Find_first(); i < sums.size(); i = sums._Find_next(i)) cout << i << ',';
    cout << clamp<ll>(n, 0, 9) << endl;
}
