#include <stdio.h>
#include <stdlib.h>
#include "sorters.h"
#define T int
#define NAME(n) int_##n
#include "vector.inc"
#define T double
#define NAME(n) real_##n
#include "vector.inc"
struct method methods[] = {{"bubble", bubble}, {"insertion", &insertion}};
static long *const counter = &comparisons;
int main(void) {
    real_vector costs = {0};
    for (int m = 0; m < 2; m++) {
        int_vector v = {0};
        for (int i = 0; i < 6; i++) int_append(&v, i * 5 % 7);
        *counter = 0;
        methods[m].sort(v.items, v.length);
        real_append(&costs, comparisons / 6.0);
        printf("%s %d %.2f\n", methods[m].name, v.items[5], costs.items[m]);
        free(v.items);
    }
    free(costs.items);
}
