#include <cstdio>
#include <new>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
int main() {
  int n = 3;
  int *zeros = new int[n](), *some = new int[n + 1]{7, 8}, *none = new int[0];
  char *text = new char[4]{"abc"};
  printf("%d %d %d %s\n", zeros[2], some[1], some[3], text);
  delete[] zeros;
  delete[] some;
  delete[] none;
  delete[] text;
  Loud *items = new Loud[n]{1, 2};
  items[2].id = 3;
  delete[] items;
  puts("");
  int **rows = new int *[n];
  for (int i = 0; i < n; i++) rows[i] = new int[i + 1]{i};
  int (*grid)[2] = new int[n][2]{{1, 2}, {3, 4}};
  printf("%d %d %d\n", rows[2][0], grid[1][1], grid[2][0]);
  for (int i = 0; i < n; i++) delete[] rows[i];
  delete[] rows;
  delete[] grid;
  auto square = new Loud[2][2];
  square[1][0].id = 5;
  delete[] square;
  puts("");
  Loud local[2][2] = {{1, 2}, {3}};
}
