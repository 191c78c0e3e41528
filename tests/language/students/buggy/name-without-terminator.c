#include <stdio.h>
#include <stdlib.h>
#include <string.h>
struct book { char *title; struct book *next; };
struct book *add(struct book *head, char t[]) {
    struct book *b = malloc(sizeof(struct book));
    b->title = malloc(strlen(t));
    strcpy(b->title, t); // out-of-bounds: final `'\0'`
    b->next = head;
    return b;
}
int main() { puts(add(NULL, "Algorithms")->title); }
