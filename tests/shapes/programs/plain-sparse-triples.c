#include <stdio.h>

struct term { int row, col, value; };

void transpose(struct term a[], struct term b[], int n) {
    int count[5] = {0}, start[5];
    for (int i = 0; i < n; i++)
        count[a[i].col]++;
    start[0] = 0;
    for (int c = 1; c < 5; c++)
        start[c] = start[c - 1] + count[c - 1];
    for (int i = 0; i < n; i++) {
        int j = start[a[i].col]++;
        b[j].row = a[i].col;
        b[j].col = a[i].row;
        b[j].value = a[i].value;
    }
}

int main() {
    struct term a[6] = {{0, 0, 15}, {0, 3, 22}, {1, 2, 3}, {2, 3, -6}, {3, 4, 9}, {4, 0, 91}};
    struct term b[6];
    transpose(a, b, 6);
    for (int i = 0; i < 6; i++) printf("%d %d %d\n", b[i].row, b[i].col, b[i].value);
    return 0;
}
