#include <stdio.h>
#include <stdlib.h>
#include <ctype.h>

typedef struct { int top; int item[4]; } Stack;

void push(Stack *s, int x) { s->item[s->top++] = x; }
int pop(Stack *s) { return s->item[--s->top]; }

int evaluate(Stack *s, const char *e) {
  s->top = 0;
  for (; *e; e++) {
    if (isdigit(*e)) { push(s, *e - '0'); continue; }
    int b = pop(s), a = pop(s);
    switch (*e) {
    case '+': push(s, a + b); break;
    case '*': push(s, a * b); break;
    case '%': push(s, a % b); break;
    }
  }
  return s->item[0];
}

int main(void) {
  Stack *s = malloc(sizeof(Stack));
  printf("%d\n", evaluate(s, "1234+*+"));
  printf("%d\n", evaluate(s, "98*5%321++*"));
  free(s);
  return 0;
}
