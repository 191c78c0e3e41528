#include <stdio.h>
#include <stdlib.h>

typedef struct Link { struct Link *prev, *next; char letter; } Link;
typedef struct Text { Link *dummy; int length; } *Text;

Text text_new(void) {
  Text t = malloc(sizeof *t);
  t->dummy = calloc(1, sizeof(Link));
  t->dummy->prev = t->dummy->next = t->dummy;
  t->length = 0;
  return t;
}

void text_insert(Text t, Link *before, char c) {
  Link *l = malloc(sizeof *l);
  l->letter = c;
  l->next = before;
  l->prev = before->prev;
  before->prev->next = l;
  before->prev = l;
  t->length++;
}

void text_erase(Text t, Link *l) {
  l->prev->next = l->next;
  l->next->prev = l->prev;
  free(l);
  t->length--;
}

int main(void) {
  Text t = text_new();
  for (const char *s = "linked"; *s; s++) text_insert(t, t->dummy, *s);
  text_insert(t, t->dummy->next, 'b');
  text_erase(t, t->dummy->prev->prev);
  for (Link *l = t->dummy->prev; l != t->dummy; l = l->prev) putchar(l->letter);
  printf(" %d\n", t->length);
  return 0;
}
