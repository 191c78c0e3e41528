#include <bits/stdc++.h>
using namespace std;
vector<int> prefix(string const& s) {
    vector<int> pi(s.size());
    for (size_t i = 1; i < s.size(); i++) { int j = pi[i - 1]; while (j > 0 && s[i] != s[j]) j = pi[j - 1]; pi[i] = j + (s[i] == s[j]); }
    return pi;
}
vector<string> split(const string& s, char d = ' ') {
    vector<string> r;
    for (size_t a = 0, b; a <= s.size(); a = b + 1) { b = min(s.find(d, a), s.size()); r.emplace_back(s, a, b - a); }
    return r;
}
int main() {
    string line; getline(cin, line);
    auto w = split(line);
    const string &s = w[0], &p = w.at(1);
    auto pi = prefix(p + '#' + s);
    cout << count(pi.begin(), pi.end(), (int)p.size()) << endl;
    vector<int> sa(s.size()); iota(sa.begin(), sa.end(), 0);
    sort(sa.begin(), sa.end(), [&](int a, int b) { return s.compare(a, s.npos, s, b) < 0; });
    for (int i : sa) cout << i << ' ';
    unordered_map<char, int> cnt; for (auto c : s) ++cnt[c];
    auto best = max_element(cnt.begin(), cnt.end(), [](auto& a, auto& b) { return a.second < b.second; });
    cout << best->first << equal(s.begin(), s.begin() + s.size() / 2, s.rbegin()) << endl;
    vector<tuple<int, string, double>> t{{2, "b", .5}, {2, "a", 1e-5}, {1, w[2], stod(w[2])}};
    sort(t.begin(), t.end());
    for (auto& x : t) cout << get<0>(x) << get<1>(x) << ' ' << get<2>(x) << '\n';
    long long big = stoll(w[3]); cout << to_string(big * 2).length() << ' ' << bitset<40>(big).count() << ' ' << bitset<6>("101").to_ulong() << endl;
}
