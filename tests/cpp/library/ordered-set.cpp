// The order-statistics tree of `pb_ds`.
#include <bits/stdc++.h>
#include <ext/pb_ds/assoc_container.hpp>
#include <ext/pb_ds/tree_policy.hpp>
using namespace std;
using namespace __gnu_pbds;

template <class T, class Order = less<T>> using Ranked = tree<T, null_type, Order, rb_tree_tag, tree_order_statistics_node_update>;

int main() {
  Ranked<int> keys;
  Ranked<int, less_equal<int>> repeats;
  for (int key : {5, 1, 9, 5, 7, 5}) keys.insert(key), repeats.insert(key);
  keys.erase(7);
  cout << keys.size() << keys.order_of_key(6) << *keys.find_by_order(2) << (keys.find_by_order(3) == keys.end()) << '\n';
  cout << repeats.size() << repeats.order_of_key(5) << repeats.order_of_key(6) << *repeats.lower_bound(5) << '\n';
  repeats.erase(repeats.upper_bound(5));
  repeats.erase(9);
  for (int key : repeats) cout << key;
  __gnu_pbds::tree<string, int, greater<string>, rb_tree_tag, tree_order_statistics_node_update> ages;
  ages["ann"] = 3, ages["bo"] = 4;
  cout << ages.find_by_order(0)->second << ages.order_of_key("ann") << '\n';
}
