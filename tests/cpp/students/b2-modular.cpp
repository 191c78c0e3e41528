#include <bits/stdc++.h>
using namespace std;
#define rep(i, a, b) for (int i = (a); i < (b); ++i)
#define all(x) begin(x), end(x)
#define sz(x) (int)(x).size()
typedef long long ll;
template <int MOD> struct Mint {
    int v;
    Mint(ll x = 0) : v(int((x % MOD + MOD) % MOD)) {}
    Mint& operator+=(Mint o) { if ((v += o.v) >= MOD) v -= MOD; return *this; }
    Mint& operator*=(Mint o) { v = int(1LL * v * o.v % MOD); return *this; }
    friend Mint operator+(Mint a, Mint b) { return a += b; }
    friend Mint operator*(Mint a, Mint b) { return a *= b; }
    friend Mint pow(Mint a, ll p) { Mint r = 1; for (; p; p >>= 1, a *= a) if (p & 1) r *= a; return r; }
    friend Mint operator/(Mint a, Mint b) { return a * pow(b, MOD - 2); }
    friend ostream& operator<<(ostream& os, Mint m) { return os << m.v; }
};
using mi = Mint<(int)1e9 + 7>;
using Mat = array<array<mi, 2>, 2>;
Mat operator*(const Mat& a, const Mat& b) { Mat c{}; rep(i, 0, 2) rep(j, 0, 2) rep(k, 0, 2) c[i][j] += a[i][k] * b[k][j]; return c; }
template <class T> istream& operator>>(istream& is, vector<T>& v) { for (auto& x : v) is >> x; return is; }
template <class T, class... R> void print(const T& t, const R&... r) { cout << t; ((cout << ' ' << r), ...); cout << '\n'; }
vector<mi> fact(51, 1);
void solve() {
    int n; cin >> n;
    vector<ll> a(n); cin >> a;
    Mat r{{{1, 0}, {0, 1}}}, f{{{1, 1}, {1, 0}}};
    for (ll p = *max_element(all(a)); p; p /= 2, f = f * f) if (p % 2) r = r * f;
    sort(all(a)); a.erase(unique(all(a)), a.end());
    print(r[0][1], fact[50] / fact[sz(a)] / fact[50 - sz(a)], __gcd(a[0], a.back()), __builtin_popcountll(a.back()), bitset<8>(a[0]));
}
int32_t main() {
    cin.tie(0)->sync_with_stdio(0);
    rep(i, 1, 51) fact[i] = fact[i - 1] * i;
    int t; cin >> t;
    while (t--) solve();
}
