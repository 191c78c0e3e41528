#include <cstdio>
#include <initializer_list>
struct Point {
  int x, y;
};
struct Line {
  Point from, to;
  char name[4];
  int width = 2;
};
struct Bag {
  int total = 0;
  Bag() { printf("default "); }
  Bag(int, int) { printf("two "); }
  Bag(std::initializer_list<int> items) {
    printf("list%zu ", items.size());
    for (int n : items) total += n;
  }
};
struct Range {
  int low, high;
  Range(int low, int high) : low{low}, high{high} {}
};
struct Coloured : Point {
  int colour;
};
Point mirror(Point p) { return {p.y, p.x}; }
int width(const Range &r) { return r.high - r.low; }
int tick() {
  static int n;
  return ++n;
}
int main() {
  int zero{};
  double d{1.5};
  int list[4]{1, 2};
  Point p{};
  Line a{{1, 2}, {3, 4}, "ab"}, b = {5, 6, 7};
  printf("%d %.1f %d %d %s %d %d %d %d\n", zero, d, list[3], p.y, a.name, a.width, b.to.x, b.to.y, b.width);
  Bag e{}, f(1, 2), g{1, 2}, h = {1, 2, 3};
  h = {4};
  printf("%d\n", h.total);
  p = mirror({1, 2});
  Range ordered{tick(), tick()};
  Range ranges[] = {{1, 5}, Range(2, 4)};
  Coloured c{{7, 8}, 9};
  printf("%d %d %d %d %d %d\n", p.x, width({3, 10}), ordered.low, width(ranges[1]), c.y, c.colour);
  p = {};
  for (int n : {3, 1, 2}) printf("%d ", n + p.x);
  Point *made = new Point{4};
  printf("%d %d\n", made->x, made->y);
  delete made;
}
