#include <cstdio>
#include <typeinfo>
struct Shape {
  virtual ~Shape() {}
};
struct Drawable {
  virtual ~Drawable() {}
  int layer = 4;
};
struct Circle : Shape, Drawable {
  int radius = 2;
};
struct Ring : Circle {};
struct Square : Shape {};
int main() {
  Ring ring;
  Square square;
  Shape *shapes[] = {&ring, &square, nullptr};
  for (Shape *s : shapes) {
    if (auto *c = dynamic_cast<Circle *>(s)) printf("circle%d ", c->radius);
    if (const Drawable *d = dynamic_cast<const Drawable *>(s)) printf("layer%d ", d->layer);
    printf("%d\n", dynamic_cast<Square *>(s) != nullptr);
  }
  Drawable *d = &ring;
  printf("%d\n", dynamic_cast<void *>(d) == &ring);
  try {
    dynamic_cast<Circle &>(*shapes[1]).radius = 1;
  } catch (const std::bad_cast &e) {
    puts(e.what());
  }
  printf("%d %d %d\n", typeid(*d) == typeid(Ring), typeid(*d) != typeid(Circle),
         typeid(d) == typeid(Drawable *));
  printf("%s %s %s %s\n", typeid(*shapes[0]).name(), typeid(int).name(), typeid(const char *).name(),
         typeid(1.5).name());
}
