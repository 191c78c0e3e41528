#include <stdio.h>

int main() {
    int alive[9];
    int n = 9, k = 4;
    int left = n, pos = 0, count = 0;

    for (int i = 0; i < n; i++)
        alive[i] = 1;
    while (left > 1) {
        if (alive[pos]) {
            count++;
            if (count == k) {
                alive[pos] = 0;
                printf("%d is out\n", pos + 1);
                count = 0;
                left--;
            }
        }
        pos = (pos + 1) % n;
    }
    for (int i = 0; i < n; i++)
        if (alive[i]) printf("%d survives\n", i + 1);
    return 0;
}
