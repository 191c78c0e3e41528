#include <cstdio>
#include <cstring>
#include <algorithm>
#include <vector>
#include <iostream>
using namespace std;
constexpr int MOD = 1'000'000'007, MAXN = 105;
template <int M> struct Mint {
    int v;
    Mint(long long x = 0) : v(int((x % M + M) % M)) {}
    Mint operator+(Mint o) const { return v + o.v; }
    Mint operator*(Mint o) const { return 1LL * v * o.v; }
    Mint pow(long long e) const { return e ? (*this * *this).pow(e / 2) * (e & 1 ? *this : 1) : 1; }
};
using mint = Mint<MOD>;
mint fact[MAXN];
int dp[MAXN][MAXN];
template <class T> inline bool chmax(T& a, const T& b) { return a < b ? a = b, true : false; }
int main() {
    int n, W; cin >> n >> W;
    int w[n + 1], v[n + 1];
    for (int i = 1; i <= n; i++) cin >> w[i] >> v[i];
    for (int i = 1; i <= n; i++) for (int j = 0; j <= W; j++) {
        dp[i][j] = dp[i - 1][j];
        if (j >= w[i]) chmax(dp[i][j], dp[i - 1][j - w[i]] + v[i]);
    }
    vector<int> lis;
    for (int i = 1; i <= n; i++) {
        auto it = lower_bound(lis.begin(), lis.end(), v[i]);
        if (it == lis.end()) lis.push_back(v[i]); else *it = v[i];
    }
    sort(w + 1, w + n + 1, greater<int>());
    int distinct = unique(w + 1, w + n + 1) - w - 1;
    fact[0] = 1;
    for (int i = 1; i < MAXN; i++) fact[i] = fact[i - 1] * i;
    printf("%d %zu %d %d\n", dp[n][W], lis.size(), distinct, (fact[100] * (fact[50] * fact[50]).pow(MOD - 2)).v);
}
