#include <stdio.h>
int main() {
    int total, count = 0, mark;
    while (scanf("%d", &mark) == 1 && mark != -1) { total += mark; count++; }
    total += count; // uninitialised-read: `total`
    printf("Average: %d\n", total / count); // arithmetic: `total / count` divides by zero
}
