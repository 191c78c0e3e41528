#include <ctype.h>
#include <stdio.h>
static int buffered = -2;
static int getch(void) { int c = buffered; buffered = -2; return c == -2 ? getchar() : c; }
int getop(char s[]) {
    int i = 0, c;
    while ((c = getch()) == ' ') {}
    if (!isdigit(c)) return c;
    for (; isdigit(c) || c == '.'; c = getch()) s[i++] = c;
    s[i] = '\0';
    buffered = c;
    return '0';
}
