#include <stdio.h>

void pass(int a[], int n, int exp) {
    int out[10], count[10] = {0}, i;
    for (i = 0; i < n; i++)
        count[(a[i] / exp) % 10]++;
    for (i = 1; i < 10; i++)
        count[i] += count[i - 1];
    for (i = n - 1; i >= 0; i--) {
        out[count[(a[i] / exp) % 10] - 1] = a[i];
        count[(a[i] / exp) % 10]--;
    }
    for (i = 0; i < n; i++)
        a[i] = out[i];
}

int main() {
    int a[] = {171, 45, 375, 90, 802, 24, 2, 66}, max = 0;
    for (int i = 0; i < 8; i++)
        if (a[i] > max) max = a[i];
    for (int exp = 1; max / exp > 0; exp *= 10)
        pass(a, 8, exp);
    for (int i = 0; i < 8; i++) printf("%d ", a[i]);
    return 0;
}
