#include <stdio.h>

int b[3][3];

int won(int p) {
    for (int i = 0; i < 3; i++) {
        if (b[i][0] == p && b[i][1] == p && b[i][2] == p) return 1;
        if (b[0][i] == p && b[1][i] == p && b[2][i] == p) return 1;
    }
    if (b[1][1] != p) return 0;
    return (b[0][0] == p && b[2][2] == p) || (b[0][2] == p && b[2][0] == p);
}

int main() {
    int turn = 0, cell;
    char mark[2] = {'X', 'O'};
    while (turn < 9 && scanf("%d", &cell) == 1) {
        if (b[cell / 3][cell % 3] != 0) { puts("Taken"); continue; }
        b[cell / 3][cell % 3] = turn % 2 + 1;
        if (won(turn % 2 + 1)) {
            printf("%c wins\n", mark[turn % 2]);
            return 0;
        }
        turn++;
    }
    puts("Draw");
    return 0;
}
