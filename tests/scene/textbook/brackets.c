#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int top, capacity;
  char *items;
} Stack;

Stack *create(int capacity) {
  Stack *s = malloc(sizeof *s);
  s->top = -1;
  s->capacity = capacity;
  s->items = malloc(capacity);
  return s;
}
void push(Stack *s, char c) { s->items[++s->top] = c; }
char pop(Stack *s) { return s->top < 0 ? 0 : s->items[s->top--]; }

int isBalanced(char text[]) {
  Stack *s = create(8);
  int ok = 1;
  for (int i = 0; text[i] != '\0' && ok; i++) {
    if (text[i] == '(' || text[i] == '[') push(s, text[i]);
    else if (text[i] == ')') ok = pop(s) == '(';
    else if (text[i] == ']') ok = pop(s) == '[';
  }
  ok = ok && s->top == -1;
  free(s->items);
  free(s);
  return ok;
}

int main(void) {
  char text[100] = "a[(b+c)*[d]]-(e)";
  puts(isBalanced(text) ? "balanced" : "not balanced");
  return 0;
}
