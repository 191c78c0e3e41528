#include <stdio.h>

#define N 4

void multiply(int a[N][N], int b[N][N], int c[N][N]) {
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) {
            c[i][j] = 0;
            for (int k = 0; k < N; k++)
                c[i][j] += a[i][k] * b[k][j];
        }
}

int main() {
    int a[N][N] = {{0, 2, 0, 1}, {2, 0, 3, 0}, {0, 3, 0, 4}, {1, 0, 4, 0}};
    int b[N][N] = {{1, 0, 0, 1}, {0, 1, 1, 0}, {1, 1, 0, 0}, {0, 0, 1, 1}};
    int c[N][N];
    multiply(a, b, c);
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++)
            printf("%3d", c[i][j]);
        printf("\n");
    }
    return 0;
}
