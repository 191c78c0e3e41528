// shapes: pool
// The first cell's name starts where the store does. The store ends with a block of `main`.
#include <string.h>
typedef struct { struct { char name[11]; int next; } cells[6]; int spare, head; } List;

int initial(const char *name) { int i = 0; while (name[i] == ' ') i++; return name[i]; }
void push(List *list, const char *name) {
    if (list->head >= 0 && initial(list->cells[list->head].name) == '#') return;
    int x = list->spare;
    list->spare = list->cells[x].next;
    strcpy(list->cells[x].name, name);
    list->cells[x].next = list->head;
    list->head = x;
}
int pop(List *list) {
    int x = list->head, letter = initial(list->cells[x].name);
    list->head = list->cells[x].next;
    list->cells[x].next = list->spare;
    list->spare = x;
    return letter;
}
int main(void) {
    {
        List list;
        for (int i = 0; i < 6; i++) list.cells[i].next = i < 5 ? i + 1 : -1;
        list.spare = 0;
        list.head = -1;
        push(&list, "Ada");
        push(&list, "Alan");
        pop(&list);
        push(&list, "Grace");
        push(&list, "Edsger");
    }
    return 0;
}
