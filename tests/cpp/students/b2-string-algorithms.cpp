#include <bits/stdc++.h>
#define int long long
#define endl '\n'
#define pb push_back
#define F first
#define S second
using namespace std;
vector<int> prefix(string const& s) {
    vector<int> p(s.size());
    for (int i = 1; i < s.size(); i++) {
        int j = p[i - 1];
        while (j && s[i] != s[j]) j = p[j - 1];
        p[i] = j + (s[i] == s[j]);
    }
    return p;
}
signed main() {
    ios::sync_with_stdio(false); cin.tie(nullptr); cout.tie(nullptr);
    string s, t; cin >> s >> t;
    auto p = prefix(t + '#' + s);
    cout << count(p.begin(), p.end(), (int)t.length()) << endl;
    vector<pair<string, int>> suf;
    for (int i = 0; i < s.size(); i++) suf.pb({s.substr(i), i});
    sort(suf.rbegin(), suf.rend());
    for (int i = 0; i < suf.size(); i++) cout << suf[i].S << " \n"[i + 1 == suf.size()];
    set<string> pal;
    for (int i = 0; i < s.size(); i++) for (int l = 1; i + l <= s.size(); l++) {
        string x = s.substr(i, l), y = x;
        reverse(y.begin(), y.end());
        if (x == y) pal.insert(x);
    }
    copy(pal.begin(), pal.end(), ostream_iterator<string>(cout, ","));
    cout << endl;
    unordered_map<char, int> freq;
    for (char c : s) ++freq[c];
    for (auto it : freq) cout << it.F << it.S << ' ';
    sort(t.begin(), t.end());
    do cout << t << ' '; while (next_permutation(t.begin(), t.end()));
    cout << max(0LL, (int)s.size() - 20) << ' ' << min({3, 1, 2}) << endl;
    return 0;
}
