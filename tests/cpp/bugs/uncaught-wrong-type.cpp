struct Overdrawn { int by; };
void pay(int amount) {
  if (amount > 10) throw new Overdrawn{amount - 10}; // precondition: Overdrawn *
}
int main() {
  try {
    pay(12);
  } catch (Overdrawn &) {
    return 1;
  }
}
