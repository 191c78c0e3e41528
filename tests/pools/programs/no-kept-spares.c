// shapes:
#include <stdio.h>
#include <stdlib.h>
typedef struct Buffer { char *bytes; int length; struct Buffer *next; } Buffer;
Buffer *spares;

Buffer *borrow(void) {
    Buffer *b = spares;
    if (b) spares = b->next;
    else b = malloc(sizeof *b), b->bytes = malloc(16);
    b->length = 0;
    return b;
}
int main(void) {
    for (int i = 0; i < 4; i++) {
        Buffer *b = borrow();
        b->length = sprintf(b->bytes, "line %d", i);
        b->next = spares;
        spares = b;
        printf("%s %d\n", b->bytes, b->length);
    }
    free(spares->bytes);
    free(spares);
    return 0;
}
