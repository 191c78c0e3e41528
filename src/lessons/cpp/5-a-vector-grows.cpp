/// # A vector grows, and a reference dangles
/// A full vector moves to a larger block, and leaves its references behind.
#include <iostream>
#include <vector>

int main() {
  std::vector<int> marks;
  marks.reserve(4);
  marks.push_back(72);
  marks.push_back(85);
  marks.push_back(64);
  /// # Room to spare
  /// `best` is another name for an element. While there is room, nothing moves.
  int &best = marks[1];
  marks.push_back(58);
  best += 5;
  /// # Full
  /// A fifth element needs a new block. The old one is copied, and freed.
  marks.push_back(77);
  #pragma predict
  std::cout << marks.capacity() << '\n';
  /// An index still finds the element.
  std::cout << marks[1] << '\n';
  /// `best` still names a place in the old block.
  std::cout << best << '\n';
}
