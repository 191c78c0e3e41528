#include <stdio.h>
#include <stdlib.h>
typedef struct n { int v; struct n *next; } Node;
void push(Node *head, int v) {
  Node *n = malloc(sizeof(Node)); // leak: went out of scope
  n->v = v; n->next = head;
  head = n;
}
int main() {
  Node *list = NULL;
  push(list, 1);
  if (!list) printf("why is it empty??\n");
}
