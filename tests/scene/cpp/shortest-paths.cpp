#include <bits/stdc++.h>
using namespace std;

vector<pair<int, int>> roads[5];

int main() {
  int given[][3] = {{0, 1, 4}, {0, 2, 1}, {2, 1, 2}, {1, 3, 5}, {2, 3, 8}, {3, 4, 3}};
  for (auto &road : given) roads[road[0]].push_back({road[1], road[2]});
  vector<int> best(5, INT_MAX);
  priority_queue<pair<int, int>, vector<pair<int, int>>, greater<>> open;
  best[0] = 0;
  open.push({0, 0});
  while (!open.empty()) {
    auto [length, u] = open.top();
    open.pop();
    if (length > best[u]) continue;
    for (auto [v, weight] : roads[u])
      if (length + weight < best[v]) {
        best[v] = length + weight;
        open.push({best[v], v});
      }
  }
  cout << best[4] << '\n';
}
