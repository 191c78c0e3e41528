#ifndef STACK_H
#define STACK_H
#include <stdbool.h>
typedef struct stack_type *Stack;
Stack create(void);
void destroy(Stack s);
bool is_empty(Stack s);
void push(Stack s, int i);
int pop(Stack s);
#endif
