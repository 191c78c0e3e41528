// shapes:
#include <stdio.h>
typedef struct Slot { int value; struct Slot *next; } Slot;
Slot slots[3], *writer, *reader;

int main(void) {
    for (int i = 0; i < 3; i++) slots[i].next = &slots[(i + 1) % 3];
    writer = reader = slots;
    for (int i = 1; i <= 8; i++) {
        Slot *s = writer;
        writer = s->next;
        s->value = i;
        printf("%d\n", reader->value);
        reader = reader->next;
    }
    return 0;
}
