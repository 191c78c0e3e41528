#include <stdio.h>
int sp = 0;
double val[10];
void push(double f) { val[sp++] = f; }
double pop(void) { return val[--sp]; }
report(n) int n; { return printf("%d deep\n", n); }
