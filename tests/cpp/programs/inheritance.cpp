#include <cstdio>
class Animal {
protected:
  int legs;

public:
  Animal(int legs) : legs(legs) { printf("Animal "); }
  Animal(const Animal &other) : legs(other.legs) { printf("Animal-copy "); }
  ~Animal() { printf("~Animal "); }
  void describe() const { printf("%d-legs ", legs); }
  static const char *kingdom() { return "animals"; }
  int age = 1;
};
class Bird : public Animal {
public:
  int age = 2;
  Bird() : Animal(2) { printf("Bird "); }
  Bird(const Bird &other) : Animal(other) { printf("Bird-copy "); }
  ~Bird() { printf("~Bird "); }
  void describe() const {
    Animal::describe();
    printf("wings ");
  }
};
struct Parrot final : Bird {
  Parrot() {
    legs--;
    printf("Parrot ");
  }
};
void byValue(Animal a) { a.describe(); }
void byReference(const Animal &a) { a.describe(); }
int main() {
  Parrot p;
  p.describe();
  p.Animal::describe();
  puts("");
  byValue(p);
  byReference(p);
  puts("");
  Parrot q = p;
  Animal other(4);
  Animal &either = p.age ? p : other;
  printf("%d %d %d %s\n", q.age, q.Animal::age, either.age, Parrot::kingdom());
}
