#include <cstdio>
struct Base {
  Base() { name(); }
  virtual ~Base() { name(); }
  virtual void name() const { printf("base "); }
  virtual Base *clone() const { return new Base(*this); }
  virtual bool operator==(int) const { return false; }
  void run() { step(); }

private:
  virtual void step() { printf("base-step "); }
};
struct Middle : Base {
  Middle() { name(); }
  ~Middle() { name(); }
  void name() const { printf("middle "); }
  void step() override { printf("middle-step "); }
};
struct Leaf : Middle {
  int n = 5;
  ~Leaf() override { name(); }
  void name() const final { printf("leaf "); }
  void name() { printf("not-an-override "); }
  Leaf *clone() const override { return new Leaf(*this); }
  bool operator==(int m) const override { return n == m; }
};
int main() {
  Leaf leaf;
  Base &b = leaf;
  puts("");
  b.name();
  b.Base::name();
  leaf.name();
  b.run();
  printf("%d\n", b == 5);
  Base *copy = b.clone();
  copy->name();
  delete copy;
  puts("");
  Base sliced = leaf;
  sliced.name();
  sliced = leaf;
  (&sliced)->name();
  b = sliced;
  b.name();
  puts("");
}
