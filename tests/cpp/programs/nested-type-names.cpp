#include <iostream>
#include <stdexcept>
#include <typeinfo>
namespace zoo {
struct Animal {
  struct Tag {};
  virtual ~Animal() {}
};
template <class Food> struct Eater : Animal {};
}
namespace {
struct Keeper {};
}
int main() {
  zoo::Eater<int> eater;
  zoo::Animal &animal = eater;
  std::cout << typeid(animal).name() << ' ' << typeid(zoo::Animal::Tag).name() << ' ' << typeid(Keeper).name() << ' '
            << typeid(std::out_of_range).name() << '\n';
}
