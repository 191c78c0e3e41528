#include <cstdio>
class Vault;
class Auditor {
public:
  int inspect(const Vault &vault) const;
};
class Vault {
  int gold;
  static int opened;
  Vault(int gold) : gold(gold) { opened++; }
  friend class Bank;
  friend int Auditor::inspect(const Vault &) const;
  friend void rob(Vault &);
  friend bool operator<(const Vault &a, const Vault &b) { return a.gold < b.gold; }
  template <class T> friend T as(const Vault &);

public:
  bool same(const Vault &other) const { return gold == other.gold; }
};
int Vault::opened;
class Bank {
public:
  static Vault open(int gold) { return Vault(gold); }
  static int count() { return Vault::opened; }
};
int Auditor::inspect(const Vault &vault) const { return vault.gold; }
void rob(Vault &vault) { vault.gold /= 2; }
template <class T> T as(const Vault &vault) { return vault.gold; }
class List {
protected:
  int length = 0;

public:
  void add() { length++; }
  int size() const { return length; }
};
class Stack : private List {
public:
  using List::size;
  void push() {
    add();
    length += 10;
  }
};
int main() {
  Vault a = Bank::open(10), b = Bank::open(7);
  rob(a);
  Stack s;
  s.push();
  printf("%d %d %d %d %.1f %d\n", Auditor().inspect(a), a < b, a.same(b), Bank::count(), as<double>(b),
         s.size());
}
