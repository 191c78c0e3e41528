#include <cstdio>
struct Tag {
  int tag = 7;
  int getTag() const { return tag; }
};
struct Shape {
  int width = 2, height = 3;
  int area() const { return width * height; }
  virtual int sides() const { return 0; }
  void grow(int by) { width += by; }
};
struct Square : Shape, Tag {
  int sides() const override { return 4; }
};
template <class T, class M> M get(const T &object, M T::*member) { return object.*member; }
int main() {
  Square s;
  Shape *p = &s;
  int Shape::*field = &Shape::width;
  s.*field = 5;
  field = &Shape::height;
  p->*field += 1;
  int (Square::*queries[])() const = {&Shape::area, &Shape::sides};
  for (auto query : queries) printf("%d ", (s.*query)());
  void (Shape::*action)(int) = nullptr;
  if (!action) action = &Shape::grow;
  (p->*action)(1);
  printf("%d %d %zu\n", get(*p, &Shape::width), field == &Shape::height, sizeof field);
}
