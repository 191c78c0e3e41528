/// # Reversing a list
/// Three pointers turn every link around, in one pass.
#include <stdio.h>
#include <stdlib.h>

struct node {
  int value;
  struct node *next;
};

struct node *push(struct node *head, int value) {
  struct node *n = malloc(sizeof *n);
  n->value = value;
  n->next = head;
  return n;
}

struct node *reverse(struct node *p) {
  struct node *done = NULL;
  while (p != NULL) {
    // Save the rest before the link is lost.
    struct node *rest = p->next;
    // Turn this link around.
    p->next = done;
    done = p;
    p = rest;
  }
  return done;
}

int main(void) {
  struct node *head = NULL;
  for (int i = 4; i > 0; i--) head = push(head, i);
  /// Each node keeps its address. Only the links change.
  head = reverse(head);
  /// Print each node, then free it.
  while (head != NULL) {
    struct node *next = head->next;
    printf("%d\n", head->value);
    free(head);
    head = next;
  }
  /// Saving `next` first made both loops safe.
  return 0;
}
