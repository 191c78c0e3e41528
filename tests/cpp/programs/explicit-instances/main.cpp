#include <iostream>
#include "box.h"
int main() {
  Box<int> one(1), two(2);
  Box<char> letter('x');
  std::cout << Box<int>::made << ' ' << Box<char>::made << ' ' << letter.item << '\n';
}
