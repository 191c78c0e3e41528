class Row {
  int *cells;
public:
  Row() : cells(new int[1]{7}) {}
  ~Row() { delete[] cells; }
  Row &operator=(const Row &other) {
    delete[] cells;
    int value = other.cells[0]; // use-after-free: itself
    cells = new int[1]{value};
    return *this;
  }
};
int main() {
  Row rows[2];
  int least = 0;
  rows[0] = rows[least]; // cause
}
