// What contest programs rely on g++ for.
#include <bits/stdc++.h>
using namespace std;

constexpr array<int, 4> turns{1, 0, -1, 0};
constexpr int primes[] = {2, 3, 5};
int grid[3][4];

bool lower(auto &best, const auto &offer) { return offer < best ? best = offer, true : false; }
void show(const auto &...values);
void show(const auto &...values) { ((cout << values << ' '), ...) << '\n'; }
struct Total {
  long sum = 0;
  void add(auto items) { for (auto item : items) sum += item; }
};

int main() {
  array<int, turns.size() + size(primes)> both{};
  fill(grid[0], grid[3], 6);
  long best = 9;
  Total total;
  total.add(turns), total.add(vector{4, 5});
  show(both.size(), grid[2][3], lower(best, 4), total.sum, isdigit('7') + isdigit('x'));
  putchar_unlocked('0' + best);

  vector<bool> seen(3);
  auto first = seen[0];
  bool copied = seen[0];
  first = true;
  show(seen[0], copied);
  for (auto flag : seen) flag = !flag;
  const vector<bool> &fixed = seen;
  auto last = fixed[2];
  seen[2] = false;
  show(seen[0], seen[1], last);
}
