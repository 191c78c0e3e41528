#include <cstring>
#include <iostream>
class Name {
  char *text;
public:
  Name(const char *from) { text = strcpy(new char[strlen(from) + 1], from); }
  ~Name() { delete[] text; }
  char initial() const { return text[0]; } // use-after-free: copied
};
struct Person {
  Name name;
  int age;
};
int main() {
  Person ada{"Ada", 36};
  {
    Person twin = ada; // cause
    twin.age++;
  }
  std::cout << ada.name.initial();
}
