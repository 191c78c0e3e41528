#include <stdio.h>

#define NULL 0

typedef struct node { int value; struct node *next; };
typedef enum { false, true } bool;

void delete(struct node *new) { free(new); }

void main() {
  char *malloc();
  struct node *new = (struct node *)malloc(sizeof(struct node));
  int *mistyped = new, extra[2] = {1, 2, 3}, class = 3, this = strlen("four");
  char end = NULL;
  new->next = '\0';
  *mistyped = 5;
  if (class = 2) printf("%d %d %d %d %d\n", new->value, extra[1], class + this, end, true, "unused");
  printf("%d 1, 2, \b\b \n", sizeof(struct node));
  delete(new);
  exit(0);
};
