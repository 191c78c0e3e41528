#define _USE_MATH_DEFINES
#include <algorithm>
#include <cmath>
#include <iostream>
#include <memory>
#include <string>
#include <vector>
namespace geo {
struct Point { double x{}, y{}; };
class Shape {
public:
    virtual ~Shape() { --alive; }
    virtual double area() const = 0;
    virtual std::unique_ptr<Shape> clone() const = 0;
    virtual void print(std::ostream& os) const { os << " area " << area(); }
    inline static int alive = 0;
protected:
    Shape() { ++alive; }
    Shape(const Shape&) { ++alive; }
};
class Circle : public Shape {
    Point c; double r;
public:
    Circle(Point c, double r) : c(c), r(r) {}
    double area() const override { return M_PI * std::pow(r, 2); }
    double distance() const { return std::hypot(c.x, c.y); }
    std::unique_ptr<Shape> clone() const override { return std::make_unique<Circle>(*this); }
    void print(std::ostream& os) const override { os << "Circle"; Shape::print(os); }
};
class Rect : public Shape {
    Point a, b;
public:
    Rect(Point a, Point b) : a{a}, b{b} {}
    double area() const override { return std::abs((a.x - b.x) * (a.y - b.y)); }
    std::unique_ptr<Shape> clone() const override { return std::unique_ptr<Shape>(new Rect(*this)); }
};
std::ostream& operator<<(std::ostream& os, const Shape& s) { s.print(os); return os; }
}
int main() {
    {
        std::vector<std::unique_ptr<geo::Shape>> v;
        v.push_back(std::make_unique<geo::Circle>(geo::Point{3, 4}, 2));
        v.emplace_back(new geo::Rect({0, 0}, {2.5, -3}));
        v.push_back(v.front()->clone());
        std::stable_sort(v.begin(), v.end(), [](const auto& a, const auto& b) { return a->area() < b->area(); });
        for (const auto& s : v) {
            std::cout << *s;
            if (auto* c = dynamic_cast<geo::Circle*>(s.get())) std::cout << " at " << c->distance();
            std::cout << "\n";
        }
        std::cout << geo::Shape::alive << "\n";
    }
    std::cout << geo::Shape::alive << "\n";
}
