#include <stdlib.h>
typedef double Item;
struct cell { Item item; struct cell *next; };
static struct cell *top;
void push_number(Item item) { struct cell *c = malloc(sizeof *c); c->item = item; c->next = top; top = c; }
Item pop_number(void) { struct cell *c = top; Item item = c->item; top = c->next; free(c); return item; }
