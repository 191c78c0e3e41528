#include <cstddef>
#include <cstdlib>
struct Cell {
  Cell *next;
  int value;
  static Cell *spare;
  void *operator new(size_t size) {
    if (!spare) return malloc(size);
    Cell *cell = spare;
    spare = cell->next;
    return cell;
  }
  void operator delete(void *p) { ((Cell *)p)->next = spare; spare = (Cell *)p; }
};
Cell *Cell::spare;
int main() {
  Cell *cell = new Cell{nullptr, 5};
  delete cell; // cause
  return cell->value; // use-after-free: cell
}
