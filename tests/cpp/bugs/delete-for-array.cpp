#include <string>
int main() {
  std::string *names = new std::string[3]; // cause
  names[0] = "a";
  delete names; // invalid-free: delete[]
}
