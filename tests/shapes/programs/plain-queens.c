#include <stdio.h>
#include <stdlib.h>

#define N 5
int board[N][N], col[N];

int safe(int r, int c) {
    for (int i = 0; i < r; i++)
        if (board[i][c] || abs(col[i] - c) == r - i) return 0;
    return 1;
}

int place(int r) {
    if (r == N) return 1;
    for (int c = 0; c < N; c++) {
        if (!safe(r, c)) continue;
        board[r][c] = 1;
        col[r] = c;
        if (place(r + 1)) return 1;
        board[r][c] = 0;
    }
    return 0;
}

int main() {
    place(0);
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) putchar(board[i][j] ? 'Q' : '.');
        putchar('\n');
    }
    return 0;
}
