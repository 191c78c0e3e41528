#include <algorithm>
#include <cctype>
#include <fstream>
#include <iostream>
#include <iterator>
#include "Dictionary.h"
using namespace std;
int main() {
    ifstream words("words.txt");
    cs2::Dictionary d;
    for_each(istream_iterator<string>(words), istream_iterator<string>(), [&](const string& w) { d.insert(w); });
    cout << "load " << d.load() << endl;
    vector<string> text{istream_iterator<string>{cin}, istream_iterator<string>{}};
    for (string w : text) {
        w.erase(remove_if(w.begin(), w.end(), ::ispunct), w.end());
        transform(w.begin(), w.end(), w.begin(), [](unsigned char c) { return std::tolower(c); });
        if (all_of(w.begin(), w.end(), ::isdigit) || d.contains(w)) continue;
        cout << w << ":";
        for (auto&& s : d.suggest(w)) cout << ' ' << s;
        cout << '\n';
    }
}
