#include <iostream>
struct Person {
  int age = 30;
};
class Student : virtual Person {};
class Worker : public virtual Person {};
class Assistant : public Student, public Worker {};
int main() {
  Assistant assistant;
  Person &person = assistant;
  assistant.age++;
  std::cout << person.age << '\n';
}
