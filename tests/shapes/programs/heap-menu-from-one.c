#include <stdio.h>
#include <stdlib.h>

int a[20], n = 0;

void insert(int item) {
    int i = ++n;
    while (i > 1 && a[i / 2] < item) {
        a[i] = a[i / 2];
        i = i / 2;
    }
    a[i] = item;
}

int delmax() {
    int top = a[1], last = a[n--], i = 1, j = 2;
    while (j <= n) {
        if (j < n && a[j + 1] > a[j]) j++;
        if (last >= a[j]) break;
        a[i] = a[j];
        i = j;
        j = 2 * j;
    }
    a[i] = last;
    return top;
}

int main() {
    int ch, x, i;
    for (;;) {
        printf("\n1.Insert 2.Delete 3.Display 4.Exit: ");
        scanf("%d", &ch);
        switch (ch) {
        case 1: scanf("%d", &x); insert(x); break;
        case 2: if (n > 0) printf("Deleted %d", delmax()); break;
        case 3: for (i = 1; i <= n; i++) printf("%d ", a[i]); break;
        default: exit(0);
        }
    }
}
