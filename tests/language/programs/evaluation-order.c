#include <stdio.h>

int top, stack[] = {1, 2, 3, 4, 5, 6, 7, 8};
int pop(void) { return stack[top++]; }
int minus(int a, int b) { return a - b; }

int main(void) {
  printf("%d %d\n", pop(), pop());
  printf("%d\n", minus(pop(), pop()));
  printf("%d\n", pop() - pop());
  top = 0;
  printf("%d\n", stack[top] * 10 + pop());
  printf("%d\n", top + pop());
  stack[top] = pop();
  printf("%d %d\n", stack[2], stack[3]);
  int a = 1, b = 2;
  a ^= b ^= a ^= b; // precondition: changes `a` twice
  printf("%d %d\n", a, b);
}
