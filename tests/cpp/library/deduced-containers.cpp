// The library's classes with their arguments left out.
#include <bits/stdc++.h>
using namespace std;

int twice(int n) { return 2 * n; }

int main() {
  array digits{3, 1, 4, 1};
  vector copy(digits.begin(), digits.end());
  vector again(copy.begin() + 1, copy.end());
  vector table(2, vector(3, 7LL));
  vector one{5};
  set unique(copy.begin(), copy.end());
  set letters{'b', 'a'};
  map ages{pair{"ann"s, 30}, pair{"bo"s, 4}};
  vector entries(ages.begin(), ages.end());
  priority_queue least(greater<int>(), copy);
  priority_queue most(copy.begin(), copy.end());
  optional half{0.5};
  tuple mixed{1, 'x', "text"};
  function next = [](int n) { return n + 1; };
  function doubled = twice;
  cout << copy.size() << again[1] << table[1][2] << one[0] << unique.size() << *letters.begin() << '\n';
  cout << entries[1].first << least.top() << most.top() << *half << get<2>(mixed) << next(doubled(4)) << '\n';
}
