#include <exception>
#include <iostream>
struct Cell {
  int row, column;
  int sum() const { return row + column; }
};
struct Full : std::exception {
  const char *what() const _GLIBCXX_USE_NOEXCEPT override { return "full"; }
};
int main() {
  std::cout << (Cell){1, 2}.column << (Cell){3, 4}.sum() << Full().what() << '\n';
}
