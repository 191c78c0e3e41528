#include <stdlib.h>
typedef char Item;
struct cell { Item item; struct cell *next; };
static struct cell *top;
void push_operator(Item item) { struct cell *c = malloc(sizeof *c); c->item = item; c->next = top; top = c; }
Item pop_operator(void) { struct cell *c = top; Item item = c->item; top = c->next; free(c); return item; }
