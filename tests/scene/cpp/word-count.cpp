#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

int main() {
  istringstream text("the cat saw the dog and the dog ran");
  map<string, int> counts;
  set<int> lengths;
  vector<string> repeated;
  string word;
  while (text >> word) {
    counts[word]++;
    lengths.insert(word.size());
  }
  for (auto it = counts.begin(); it != counts.end(); ++it)
    if (it->second > 1) repeated.push_back(it->first);
  for (const auto &[key, count] : counts) cout << key << ' ' << count << '\n';
  for (const string &each : repeated) cout << each << '\n';
}
