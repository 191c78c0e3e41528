#include <stdio.h>
#include "stacks.h"
int main(void) {
    for (const char *p = "((1+2)*(9/4))"; *p; p++) {
        if (*p >= '0' && *p <= '9') push_number(*p - '0');
        else if (*p == ')') {
            double b = pop_number(), a = pop_number();
            char op = pop_operator();
            push_number(op == '+' ? a + b : op == '*' ? a * b : a / b);
        } else if (*p != '(') push_operator(*p);
    }
    printf("%.2f\n", pop_number());
}
