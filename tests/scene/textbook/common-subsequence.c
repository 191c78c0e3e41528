#include <stdio.h>
#include <string.h>

int table[100][100];

int longest(char *x, char *y) {
  int m = strlen(x), n = strlen(y);
  for (int i = 1; i <= m; i++)
    for (int j = 1; j <= n; j++) {
      if (x[i - 1] == y[j - 1]) table[i][j] = table[i - 1][j - 1] + 1;
      else if (table[i - 1][j] > table[i][j - 1]) table[i][j] = table[i - 1][j];
      else table[i][j] = table[i][j - 1];
    }
  return table[m][n];
}

int main(void) {
  char first[] = "ABCBDAB", second[] = "BDCABA";
  printf("%d\n", longest(first, second));
  return 0;
}
