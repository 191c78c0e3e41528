#include <iostream>
#include <memory>
#include <string>
#include <vector>

class Shape {
  std::string name;

public:
  Shape(std::string name) : name(name) {}
  virtual ~Shape() {}
  virtual double area() const = 0;
  const std::string &title() const { return name; }
};
class Circle : public Shape {
  double radius;

public:
  Circle(double radius) : Shape("circle"), radius(radius) {}
  double area() const override { return 3.14 * radius * radius; }
};
class Box : public Shape {
  int width, height;

public:
  Box(int width, int height) : Shape("box"), width(width), height(height) {}
  double area() const override { return width * height; }
};

void show(const Shape &shape) {
  std::cout << shape.title() << ' ' << shape.area() << '\n';
}

int main() {
  Box door(2, 5);
  show(door);
  show(Circle(3));
  std::vector<std::unique_ptr<Shape>> shapes;
  shapes.push_back(std::make_unique<Circle>(1));
  shapes.push_back(std::make_unique<Box>(3, 4));
  shapes.push_back(std::make_unique<Circle>(2));
  for (const auto &shape : shapes) show(*shape);
}
