#include <stdio.h>
#include <stdlib.h>
extern int sp;
extern double val[];
double pop();
int getop();
main() {
    char s[20];
    int type;
    while ((type = getop(s)) != EOF)
        if (type == '0') { void push(double); push(atof(s)); }
        else if (type == '+') { void push(double); push(pop() + pop()); }
        else if (type == '\n') report(sp);
    printf("%g\n", val[0]);
}
