#include <stdio.h>

int search(int a[], int lo, int hi, int x) {
    if (lo > hi)
        return -1;
    int mid = (lo + hi) / 2;
    if (a[mid] == x)
        return mid;
    if (a[mid] > x)
        return search(a, lo, mid - 1, x);
    return search(a, mid + 1, hi, x);
}

int main() {
    int a[15] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47};
    int x;
    while (scanf("%d", &x) == 1) {
        int at = search(a, 0, 14, x);
        if (at < 0)
            printf("%d is absent\n", x);
        else
            printf("%d is at %d\n", x, at);
    }
    return 0;
}
