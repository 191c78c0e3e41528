#include <bits/stdc++.h>
using namespace std;
struct Big : vector<int> {
    static const int BASE = 10000;
    Big(int x = 0) { do push_back(x % BASE); while (x /= BASE); }
    Big(const string& s) { for (int i = s.size(); i > 0; i -= 4) push_back(stoi(s.substr(max(0, i - 4), min(4, i)))); }
    Big& trim() { while (size() > 1 && !back()) pop_back(); return *this; }
};
Big operator*(const Big& a, const Big& b) {
    Big c; c.assign(a.size() + b.size(), 0);
    for (size_t i = 0; i < a.size(); ++i)
        for (size_t j = 0, carry = 0; j < b.size() || carry; ++j) {
            long long cur = c[i + j] + 1ll * a[i] * (j < b.size() ? b[j] : 0) + carry;
            c[i + j] = cur % Big::BASE; carry = cur / Big::BASE;
        }
    return c.trim();
}
ostream& operator<<(ostream& o, const Big& a) {
    o << a.back();
    for (auto it = next(a.rbegin()); it != a.rend(); ++it) o << setw(4) << setfill('0') << *it;
    return o;
}
int main() {
    Big f = 1;
    for (int i = 2; i <= 30; i++) f = f * i;
    cout << f << "\n" << Big(string("123456789012345678901")) * f << "\n" << (f == f * 1) << endl;
}
