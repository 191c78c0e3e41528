#include <iostream>
#include <optional>
#include <string>
#include <utility>
int main() {
  std::optional<std::pair<std::basic_string<char>, int>> slots[2];
  slots[0] = {"fig", 3};
  std::cout << slots[0]->first << slots[0]->second << slots[1].has_value();
  slots[0] = {};
  std::optional<int> count = 4;
  count = {};
  std::cout << slots[0].has_value() << count.has_value() << '\n';
}
