/// # A free list of your own
/// This stack never calls `malloc`. Its nodes come from an array, and go back to a list of spares.
#include <stdio.h>

typedef struct node {
  int key;
  struct node *next;
} Node;

Node store[5];
Node *spare, *top;

void give(Node *n) {
  n->next = spare;
  spare = n;
}

void push(int key) {
  Node *n = spare;
  spare = n->next;
  n->key = key;
  n->next = top;
  top = n;
}

int pop(void) {
  Node *n = top;
  int key = n->key;
  top = n->next;
  give(n);
  return key;
}

int main(void) {
  /// At first every node is spare, and drawn grey.
  for (int i = 0; i < 5; i++) give(&store[i]);
  /// A push takes the first spare.
  for (int key = 1; key <= 3; key++) push(key);
  /// A pop gives its node back, where the next push will find it.
  #pragma predict
  printf("%d\n", pop());
  printf("%d\n", top->key);
  /// Here the node goes back too early. `give` overwrites its link, so `top` ends up among the spares.
  give(top);
  top = top->next;
  return 0;
}
