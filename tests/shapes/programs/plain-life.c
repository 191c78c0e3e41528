#include <stdio.h>
#include <string.h>

#define N 5
int grid[N][N], next[N][N];

int around(int r, int c) {
  int sum = -grid[r][c];
  for (int i = -1; i <= 1; i++)
    for (int j = -1; j <= 1; j++)
      sum += grid[(r + i + N) % N][(c + j + N) % N];
  return sum;
}

int main(void) {
  grid[0][1] = grid[1][2] = grid[2][0] = grid[2][1] = grid[2][2] = 1;
  for (int gen = 0; gen < 2; gen++) {
    for (int r = 0; r < N; r++) {
      for (int c = 0; c < N; c++) {
        int n = around(r, c);
        next[r][c] = n == 3 || (n == 2 && grid[r][c]);
        putchar(next[r][c] ? '#' : '.');
      }
      putchar('\n');
    }
    memcpy(grid, next, sizeof grid);
  }
  return 0;
}
