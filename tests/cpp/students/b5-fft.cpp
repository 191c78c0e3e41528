#include <bits/stdc++.h>
using namespace std;
const double PI = 4 * atan(1), EPS = 1e-9;
struct cd {
    double x, y;
    constexpr cd(double x = 0, double y = 0) : x(x), y(y) {}
    constexpr cd operator+(const cd &o) const { return cd(x + o.x, y + o.y); }
    constexpr cd operator-(const cd &o) const { return cd(x - o.x, y - o.y); }
    constexpr cd operator*(const cd &o) const { return cd(x * o.x - y * o.y, x * o.y + y * o.x); }
};
constexpr cd ONE{1, 0};
void fft(vector<cd> &a, bool inv) {
    int n = a.size(), L = __builtin_ctz(n);
    static vector<int> rev;
    rev.resize(n);
    for (int i = 0; i < n; i++) if (i < (rev[i] = (rev[i / 2] | (i & 1) << L) / 2)) iter_swap(a.begin() + i, a.begin() + rev[i]);
    for (int k = 1; k < n; k <<= 1) {
        cd step(cos(PI / k), (inv ? -1 : 1) * sin(PI / k));
        for (int i = 0; i < n; i += 2 * k) { cd w = ONE; for (int j = i; j < i + k; j++, w = w * step) { cd z = w * a[j + k]; a[j + k] = a[j] - z; a[j] = a[j] + z; } }
    }
}
string multiply(string s, string t) {
    size_t n = 1 << (int)ceil(log2(s.size() + t.size()));
    vector<cd> a(n), b(n);
    transform(s.rbegin(), s.rend(), a.begin(), [](char c) { return c - '0'; });
    transform(t.crbegin(), t.crend(), b.begin(), [](char c) -> cd { return c & 15; });
    fft(a, 0), fft(b, 0);
    transform(a.begin(), a.end(), b.begin(), a.begin(), multiplies<cd>());
    fft(a, 1);
    string r; long carry = 0;
    for (cd &c : a) { ldiv_t d = div(carry + lround(c.x / n), 10L); r = char(d.rem + 48) + r; carry = d.quot; }
    return r.erase(0, min(r.find_first_not_of('0'), r.size() - 1));
}
int main() {
    int tc = 0;
    for (string a, b; cin >> a >> b;) cout << "Case #" << ++tc << ": " << multiply(a, b) << "\n";
    cout << (fabs(exp(lgamma(6)) - 120) < EPS) << endl;
}
