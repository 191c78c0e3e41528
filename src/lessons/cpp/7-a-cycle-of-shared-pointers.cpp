/// # A cycle of shared pointers
/// Two objects that own each other are never deleted. A `weak_ptr` mends that.
#include <iostream>
#include <memory>
using namespace std;

struct Knot {
  int id;
  shared_ptr<Knot> next, back;
  Knot(int id) : id(id) {}
};

struct Link {
  int id;
  shared_ptr<Link> next;
  weak_ptr<Link> back;
  Link(int id) : id(id) {}
};

void knot() {
  auto a = make_shared<Knot>(1);
  auto b = make_shared<Knot>(2);
  a->next = b;
  b->back = a;
  /// When `a` and `b` go, each count falls to 1 and stays there.
  cout << a.use_count() << '\n';
}

void join() {
  auto a = make_shared<Link>(3);
  auto b = make_shared<Link>(4);
  a->next = b;
  b->back = a;
  #pragma predict
  cout << a.use_count() << '\n';
  /// Now `a` is the only owner of its node, so both are deleted at the brace.
  cout << b.use_count() << '\n';
}

int main() {
  /// # A cycle
  /// Each `shared_ptr` is an owner, and the badge counts them.
  knot();
  /// # Mended
  /// A `weak_ptr` points back without owning.
  join();
  /// The links are gone, and the knots never will be.
  return 0;
}
