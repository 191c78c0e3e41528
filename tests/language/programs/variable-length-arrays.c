#include <stdio.h>
#include <stdlib.h>

void fill(int rows, int columns, int grid[rows][columns]);
void fill(int rows, int columns, int grid[rows][columns]) {
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++) grid[r][c] = r * 10 + c;
}

int main(void) {
  int n = 3, m = 4;
  int grid[n][m];
  typedef char Line[n + 1];
  int (*onHeap)[m] = malloc(sizeof(int[n][m]));
  fill(n, m, grid);
  fill(n, m, onHeap);
  n = m = 100;
  printf("%zu %zu %zu %zu\n", sizeof grid, sizeof grid[0], sizeof(Line), sizeof *onHeap);
  printf("%d %d %td\n", grid[2][3], onHeap[1][2], &grid[2] - grid);
  for (int size = 1; size < 4; size++) {
    long row[size];
    printf("%zu\n", sizeof row);
  }
  free(onHeap);
}
