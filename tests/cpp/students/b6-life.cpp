#include <iostream>
#include <algorithm>
#include <string>
using namespace std;
enum Error_code { success, fail, range_error_, underflow, overflow };
const int maxrow = 5, maxcol = 7;
class Grid {
public:
   Grid(int r, int c);
   Grid(const Grid &copy);
   Grid &operator=(Grid other) { swap(*this, other); return *this; }
   ~Grid() { for (int i = 0; i < rows; delete[] cell[i++]); delete[] cell; }
   friend void swap(Grid &a, Grid &b) noexcept { using std::swap; swap(a.cell, b.cell); swap(a.rows, b.rows); swap(a.cols, b.cols); }
   bool *operator[](int r) { return cell[(r + rows) % rows]; }
   const bool *operator[](int r) const { return const_cast<Grid &>(*this)[r]; }
   Error_code set(int r, int c);
   Grid next() const;
private:
   bool **cell; int rows, cols;
};
Grid::Grid(int r, int c) : cell(new bool *[r]), rows(r), cols(c) { while (r--) cell[r] = new bool[c]{false}; }
Grid::Grid(const Grid &g) : Grid(g.rows, g.cols) { for (int r = 0; r < rows; r++) copy(g[r], g[r] + cols, cell[r]); }
Error_code Grid::set(int r, int c) { if (r < 0 || r >= rows || c < 0 || c >= cols) return range_error_; cell[r][c] = true; return success; }
Grid Grid::next() const {
   Grid g(*this);
   for (int r = 0; r < rows; r++) for (int c = 0; c < cols; c++) {
      short n = -cell[r][c];
      for (int i : {-1, 0, 1}) for (int j : {-1, 0, 1}) n += (*this)[r + i][(c + j + cols) % cols];
      g[r][c] = n == 3 || (n == 2 && g[r][c]);
   }
   return g;
}
bool user_says_yes() {
   int c;
   cout << "Continue (y,n)? " << flush;
   do c = cin.get(); while (c == '\n' || c == ' ' || c == '\t');
   return c == 'y' || c == 'Y';
}
int main() {
   Grid world(maxrow, maxcol);
   for (int r, c; cin >> r >> c, r != -1;) if (world.set(r, c) != success) cout << "Cell " << r << "," << c << " is out of range." << endl;
   do {
      world = world.next();
      for (int r = 0; r < maxrow; r++, cout << endl) for (int c = 0; c < maxcol; c++) cout << (world[r][c] ? '*' : '.');
   } while (user_says_yes());
}
