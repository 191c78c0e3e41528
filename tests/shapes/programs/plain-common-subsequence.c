#include <stdio.h>

char x[] = "ABCBDA", y[] = "BDCABA";
int c[7][7];

void trace(int i, int j) {
    if (i == 0 || j == 0) return;
    if (x[i - 1] == y[j - 1]) {
        trace(i - 1, j - 1);
        putchar(x[i - 1]);
    } else if (c[i - 1][j] >= c[i][j - 1]) trace(i - 1, j);
    else trace(i, j - 1);
}

int main() {
    for (int i = 1; i <= 6; i++) {
        for (int j = 1; j <= 6; j++) {
            if (x[i - 1] == y[j - 1]) c[i][j] = c[i - 1][j - 1] + 1;
            else if (c[i - 1][j] >= c[i][j - 1]) c[i][j] = c[i - 1][j];
            else c[i][j] = c[i][j - 1];
        }
    }
    trace(6, 6);
    printf(" %d\n", c[6][6]);
    return 0;
}
