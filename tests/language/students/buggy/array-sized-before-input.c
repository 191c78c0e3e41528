#include <stdio.h>
int main() {
    int n = 0, sum = 0;
    int a[n];
    scanf("%d", &n);
    for (int i = 0; i < n; i++) {
        scanf("%d", &a[i]); // out-of-bounds: `a` was declared
        sum += a[i];
    }
}
