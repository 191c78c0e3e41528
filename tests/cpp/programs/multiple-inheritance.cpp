#include <cstdio>
struct Named {
  const char *name;
  Named(const char *name) : name(name) { printf("Named "); }
  virtual ~Named() { printf("~Named "); }
  virtual void show() { printf("%s ", name); }
  int id() { return 1; }
};
struct Counted {
  int count = 3;
  Counted() { printf("Counted "); }
  virtual ~Counted() { printf("~Counted "); }
  virtual void show() { printf("%d ", count); }
  virtual Counted *self() { return this; }
  int id() { return 2; }
};
struct Item : Named, Counted {
  int price = 9;
  Item() : Counted(), Named("pen") { printf("Item "); }
  ~Item() { printf("~Item "); }
  void show() override {
    Named::show();
    Counted::show();
    printf("%d\n", price);
  }
  Counted *self() override { return this; }
};
struct Root {
  int n;
};
struct Left : Root {};
struct Right : Root {};
struct Both : Left, Right {};
int main() {
  Item *item = new Item;
  Named *named = item;
  Counted *counted = item;
  named->show();
  counted->show();
  printf("%ld %d %d %d %d\n", (char *)counted - (char *)named, counted == item, counted->self()->count,
         item->Counted::id(), static_cast<Item *>(counted)->price);
  delete counted;
  Both both;
  both.Left::n = 1;
  both.Right::n = 2;
  Root &root = static_cast<Right &>(both);
  printf("\n%d %zu\n", root.n, sizeof both);
}
