#include <cstdio>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Countdown {
  int from;
  struct End {};
  struct Cursor {
    int n;
    int operator*() const { return n; }
    void operator++() { n--; }
    bool operator!=(End) const { return n > 0; }
  };
  Cursor begin() const {
    printf("begin ");
    return {from};
  }
  End end() const {
    printf("end ");
    return {};
  }
  ~Countdown() { printf("gone\n"); }
};
namespace shelf {
struct Books {
  int pages[3];
};
int *begin(Books &b) { return b.pages; }
int *end(Books &b) { return b.pages + 3; }
}
int main() {
  int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
  for (auto &row : grid)
    for (int &n : row) n *= 2;
  for (const auto &row : grid)
    for (double n : row) printf("%.0f ", n);
  for (char c : "hi") printf("%d ", c);
  for (int n : Countdown{3}) printf("%d ", n);
  shelf::Books books{{7, 8, 9}};
  for (auto &&n : books) printf("%d ", n);
  Loud items[3] = {1, 2, 3};
  for (Loud item : items) {
    if (item.id == 1) continue;
    if (item.id == 2) break;
  }
  puts("");
}
