#include <iostream>
#include <map>
#include <set>
#include <string>
#include <vector>
#include <algorithm>
#include <cctype>
using namespace std;
bool byCount(const pair<string, int>& a, const pair<string, int>& b) {
    return a.second != b.second ? a.second > b.second : a.first < b.first;
}
int main() {
    const set<string> stop = {"the", "a", "of", "it"};
    map<string, int> freq;
    string w;
    while (cin >> w) {
        w.erase(remove_if(w.begin(), w.end(), ::ispunct), w.end());
        transform(w.begin(), w.end(), w.begin(), ::tolower);
        if (!w.empty() && stop.find(w) == stop.end()) freq[w]++;
    }
    vector<pair<string, int> > v(freq.begin(), freq.end());
    sort(v.begin(), v.end(), byCount);
    for (unsigned i = 0; i < min<size_t>(5, v.size()); i++) cout << v[i].first << ": " << v[i].second << endl;
    for (map<string, int>::reverse_iterator it = freq.rbegin(); it != freq.rend(); it++) cout << it->first[0];
    cout << endl;
}
