#include <algorithm>
#include <iostream>
int main() {
  int *small = new int[4], *large = new int[8];
  small[0] = 5;
  small[1] = 6;
  std::cout << std::copy(small, small + 4, large) - large << '\n';
  std::copy(large + 1, large + 4, large);
  std::cout << large[0] << '\n';
  int *none = nullptr;
  std::copy(none, none, large);
  delete[] small;
  delete[] large;
}
