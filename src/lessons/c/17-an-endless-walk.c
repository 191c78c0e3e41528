#pragma steps 300
/// # An endless walk
/// A loop that never ends is a symptom. Its cause is a write that came long before.
#include <stdio.h>
#include <stdlib.h>

typedef struct node {
  int key;
  struct node *next;
} Node;

Node *head;

void push(int key) {
  Node *n = malloc(sizeof *n);
  n->key = key;
  n->next = head;
  head = n;
}

void move_last_to_front(void) {
  Node *last = head;
  while (last->next != NULL) last = last->next;
  last->next = head;
  head = last;
}

int main(void) {
  for (int key = 3; key >= 1; key--) push(key);
  /// The last node moves to the front, but the node before it still links to it.
  #pragma predict
  move_last_to_front();
  /// The walk never meets NULL. Go to the end, and follow the finding back to the write that closed the cycle.
  int count = 0;
  for (Node *p = head; p != NULL; p = p->next) count++;
  printf("%d\n", count);
  return 0;
}
