#include <stdio.h>
#include <string.h>

int add(int a, int b) { return a + b; }
int multiply(int a, int b) { return a * b; }
int (*choose(char sign))(int, int) { return sign == '+' ? add : &multiply; }
int apply(int operation(int, int), int n) { return (*operation)(n, n); }

struct command { const char *name; int (*run)(int, int); } commands[] = {{"add", add}, {"none", NULL}};

int main(void) {
  int (*table[])(int, int) = {add, multiply};
  int (*compare)(const char *, const char *) = strcmp;
  int (*say)(const char *, ...) = printf;
  say("%d %d %d\n", table[1](3, 4), choose('+')(1, 2), apply(multiply, 5));
  say("%d %d %d\n", compare("a", "a"), commands[0].run == add, !commands[1].run);
}
