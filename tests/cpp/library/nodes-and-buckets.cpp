// Nodes that move between containers, and the buckets of a hash table.
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <unordered_set>
using namespace std;

int main() {
  map<int, string> places{{1, "ann"}, {2, "bo"}, {3, "cy"}};
  auto node = places.extract(1);
  node.key() = 9;
  node.mapped() += "e";
  cout << places.insert(move(node)).inserted << node.empty() << places.extract(7).empty() << '\n';
  node = places.extract(places.begin());
  node.key() = 3;
  auto refused = places.insert(move(node));
  cout << refused.inserted << refused.node.mapped() << refused.position->second << '\n';
  for (auto &[place, name] : places) cout << place << name << '\n';

  multiset<int> bag{4, 4, 6};
  set<int> kept;
  bag.extract(4);
  kept.insert(bag.extract(6));
  cout << bag.size() << *kept.begin() << '\n';

  unordered_set<int> table;
  for (int key : {5, 18, 2, 31, 15}) table.insert(key);
  unordered_set<int> more{2, 40, 41, 7, 8, 9, 10, 11, 12, 13, 14};
  more.insert(table.extract(18));
  table.merge(more);
  cout << more.size() << '\n';
  for (size_t bucket = 0; bucket < table.bucket_count(); bucket++)
    for (auto at = table.begin(bucket); at != table.end(bucket); ++at) cout << bucket << ':' << *at << '\n';
}
