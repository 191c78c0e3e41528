// shapes: pool
#include <stdio.h>
#include <string.h>
typedef struct Object { int refs; char text[12]; struct Object *next; } Object;
static Object objects[6], *unused;

static Object *make(const char *text) {
    Object *o = unused;
    unused = o->next;
    o->refs = 1;
    strcpy(o->text, text);
    o->next = NULL;
    return o;
}
static Object *retain(Object *o) {
    if (o) o->refs++;
    return o;
}
static void release(Object *o) {
    if (!o || --o->refs > 0) return;
    release(o->next);
    o->next = unused;
    unused = o;
}
static void pair_up(void) {
    Object *a = make("left"), *b = make("right"); // 2 leak
    a->next = retain(b);
    if (BUG == 2) b->next = retain(a);
    printf("%s %s\n", a->text, a->next->text);
    release(a);
    release(b);
}
int main(void) {
    for (int i = 0; i < 5; i++) objects[i].next = &objects[i + 1];
    unused = objects;
    pair_up();
    Object *owner = make("shared");
    Object *copy = BUG == 1 ? owner : retain(owner);
    release(owner);
    printf("%s\n", copy->text); // 1 use-after-free
    if (BUG != 1) release(copy);
    return 0;
}
