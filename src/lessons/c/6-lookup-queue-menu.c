#pragma pool take=take give=give also=printFree
/// # A lookup queue behind a menu
/// Type a choice, and watch the queue and its free list change.
#include <stdio.h>

#define BLOCKS 5

typedef struct node {
  int id, data;
  struct node *prev, *next;
} Node;

Node blocks[BLOCKS];
Node *spare, *first, *last;

void give(Node *n) {
  n->prev = NULL;
  n->next = spare;
  spare = n;
}

Node *take(void) {
  Node *n = spare;
  if (n != NULL) spare = n->next;
  return n;
}

void printFree(void) {
  printf("free:");
  for (Node *n = spare; n; n = n->next)
    printf(" %d", (int)(n - blocks));
  printf("\n");
}

void enqueue(int id, int data) {
  Node *n = take();
  if (n == NULL) {
    printf("out of memory\n");
    return;
  }
  *n = (Node){id, data, last, NULL};
  if (last) last->next = n;
  else first = n;
  last = n;
}

Node *find(int id) {
  Node *n = first;
  while (n && n->id != id) n = n->next;
  return n;
}

void removeNode(Node *n) {
  if (n == NULL) {
    printf("No such record.\n");
    return;
  }
  // Join its neighbours to each other.
  if (n->prev) n->prev->next = n->next;
  else first = n->next;
  if (n->next) n->next->prev = n->prev;
  else last = n->prev;
  printf("removed %d: %d\n", n->id, n->data);
  give(n);
}

void printQueue(void) {
  if (!first) printf("Queue is empty.\n");
  for (Node *n = first; n; n = n->next)
    printf("%d: %d\n", n->id, n->data);
}

// Asks until it gets a number. 0 at end of input.
int ask(const char *prompt, int *answer) {
  for (;;) {
    printf("%s: ", prompt);
    int read = scanf("%d", answer);
    if (read != 0) return read == 1;
    scanf("%*s");
    printf("Please type a number.\n");
  }
}

int main(void) {
  for (int i = BLOCKS - 1; i >= 0; i--)
    give(&blocks[i]);
  printf("1 enqueue  2 dequeue  3 remove by id\n");
  printf("4 print  5 free memory  0 quit\n");
  int choice, id, data;
  while (ask("choice", &choice) && choice != 0) {
    if (choice == 1) {
      /// The first free block joins the back of the queue.
      if (ask("id", &id) && ask("data", &data))
        enqueue(id, data);
    } else if (choice == 2) {
      /// The oldest record leaves, and its block is free again.
      removeNode(first);
    } else if (choice == 3) {
      /// A record can leave from anywhere in the queue.
      if (ask("id", &id)) removeNode(find(id));
    } else if (choice == 4) {
      /// The queue runs from `first` to `last`.
      printQueue();
    } else if (choice == 5) {
      /// The free list runs through the same `next` field.
      printFree();
    } else {
      printf("Choose from 0 to 5.\n");
    }
  }
  /// Each block was always on the queue or on the free list.
  printf("Bye.\n");
  return 0;
}
