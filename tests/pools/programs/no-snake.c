// shapes:
#include <stdio.h>
#include <stdlib.h>
typedef struct Part { int x, y; struct Part *next; } Part;
Part *tail, *head;

int main(void) {
    for (int i = 1; i <= 4; i++) {
        Part *p = malloc(sizeof *p);
        p->x = i;
        p->y = 1;
        p->next = NULL;
        if (head) head->next = p;
        else tail = p;
        head = p;
    }
    for (int move = 0; move < 6; move++) {
        Part *p = tail;
        tail = p->next;
        p->x = head->x + 1;
        p->y = head->y;
        p->next = NULL;
        head->next = p;
        head = p;
        printf("%d %d\n", p->x, p->y);
    }
    return 0;
}
