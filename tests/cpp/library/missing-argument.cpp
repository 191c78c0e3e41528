// A file whose name is a missing argument does not open.
#include <fstream>
#include <iostream>

int main(int, char *argv[]) {
  std::ifstream in(argv[1]);
  std::cout << in.is_open() << in.fail() << '\n';
}
