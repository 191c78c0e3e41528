#include <cstdio>
template <class T> struct Grid {
  T *cells = nullptr;
  Grid() {}
  Grid(int n) : cells(new T[n]()) {}
  Grid(const Grid &) = delete;
  ~Grid() { delete[] cells; }
};
int main() {
  Grid<double> heights;
  heights = Grid<double>(9); // cause
  printf("%f", heights.cells[2]); // use-after-free: assigned
}
