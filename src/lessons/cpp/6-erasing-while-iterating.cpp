/// # Erasing while iterating
/// `erase` ends the iterator that it is given, and returns the next one.
#include <iostream>
#include <list>

int main() {
  std::list<int> jobs = {3, 8, 6, 5, 9};
  /// # The right way
  /// Go on from what `erase` returns, and step only past what stays.
  auto it = jobs.begin();
  while (it != jobs.end()) {
    if (*it % 2 == 0)
      it = jobs.erase(it);
    else
      ++it;
  }
  #pragma predict
  std::cout << jobs.size() << '\n';
  /// # The wrong way
  /// After `erase`, `++it` asks a freed node for its neighbour.
  for (it = jobs.begin(); it != jobs.end(); ++it) {
    if (*it == 5)
      jobs.erase(it);
  }
}
