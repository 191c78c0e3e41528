struct Point { int x, y; };
struct View {
  const Point &point;
  View(const Point &p) : point(p) {}
};
int main() {
  View view(Point{1, 2}); // cause
  return view.point.x; // use-after-free: temporary
}
