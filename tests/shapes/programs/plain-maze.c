#include <stdio.h>

#define N 5
int maze[N][N] = {{0, 0, 1, 0, 0}, {1, 0, 0, 0, 1}, {0, 0, 1, 0, 1},
                  {0, 1, 1, 0, 0}, {0, 0, 1, 1, 0}};
int seen[N][N];
int dr[] = {1, 0, -1, 0}, dc[] = {0, -1, 0, 1};

int solve(int r, int c) {
    if (r < 0 || c < 0 || r >= N || c >= N) return 0;
    if (maze[r][c] || seen[r][c]) return 0;
    seen[r][c] = 1;
    if (r == N - 1 && c == N - 1) return 1;
    for (int d = 0; d < 4; d++) {
        if (solve(r + dr[d], c + dc[d])) {
            printf("(%d,%d) ", r, c);
            return 1;
        }
    }
    return 0;
}

int main() {
    puts(solve(0, 0) ? "solved" : "stuck");
    return 0;
}
