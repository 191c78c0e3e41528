#include <stdio.h>
void sort(int a[], int n) {
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n - i; j++)
            if (a[j] > a[j+1]) { // out-of-bounds: `a[j+1]` reads past the end of `marks`
                int t = a[j]; a[j] = a[j+1]; a[j+1] = t;
            }
}
int main() { int marks[] = {70, 40, 90}; sort(marks, 3); }
