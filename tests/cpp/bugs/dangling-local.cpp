#include <iostream>
int &larger(int a, int b) {
  int &result = a > b ? a : b;
  return result;
}
int main() {
  int &best = larger(1, 2);
  std::cout << best + 1; // use-after-free: larger
}
