struct Animal { virtual int legs() { return 4; } };
struct Bird : Animal {
  int *eggs = new int[2];
  ~Bird() { delete[] eggs; }
};
int main() {
  Animal *zoo[2];
  zoo[0] = new Animal;
  zoo[1] = new Bird; // cause
  for (Animal *animal : zoo) delete animal; // invalid-free: virtual
}
