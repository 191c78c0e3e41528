#include "sorters.h"
long comparisons;
static int less(int a, int b) { static int calls; calls++; comparisons++; return a < b; }
void bubble(int a[], int n) {
    for (; n > 1; n--) for (int i = 1; i < n; i++) if (less(a[i], a[i - 1])) { int t = a[i]; a[i] = a[i - 1]; a[i - 1] = t; }
}
void insertion(int a[], int n) {
    for (int i = 1; i < n; i++) { int t = a[i], j = i; for (; j > 0 && less(t, a[j - 1]); j--) a[j] = a[j - 1]; a[j] = t; }
}
