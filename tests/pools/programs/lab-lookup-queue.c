// shapes: pool
#include <stdio.h>
enum { WORDS = 48, BLOCK = 8, NIL = -1 };
enum { ID, PREVIOUS, NEXT, SIZE, DATA };
static int memory[WORDS], free_start, first = NIL, last = NIL;
static int get(int address) { return memory[address]; } // 1 use-after-free
static void put(int address, int value) { memory[address] = value; }

static void manager_init(void) {
    for (int a = 0; a < WORDS; a += BLOCK) put(a, a + BLOCK < WORDS ? a + BLOCK : NIL);
    free_start = 0;
}
static int block_alloc(void) {
    int a = free_start;
    if (a != NIL) free_start = get(a);
    return a;
}
static void block_free(int a) {
    put(a, free_start);
    free_start = a;
}
static void enqueue(int id, int count) {
    int a = block_alloc(); // 2 leak
    put(a + ID, id);
    put(a + SIZE, count);
    for (int i = 0; i < count; i++) put(a + DATA + i, id * 10 + i);
    put(a + PREVIOUS, last);
    put(a + NEXT, NIL);
    if (last == NIL) first = a;
    else put(last + NEXT, a);
    last = a;
}
static int dequeue(int id) {
    int a = first;
    while (get(a + ID) != id) a = get(a + NEXT);
    int before = get(a + PREVIOUS), after = get(a + NEXT);
    if (before == NIL) first = after;
    else put(before + NEXT, after);
    if (after == NIL) last = before;
    else put(after + PREVIOUS, before);
    return a;
}
static void serve(int id) {
    int a = dequeue(id);
    if (BUG == 1) block_free(a);
    for (int i = 0; i < get(a + SIZE); i++) printf("%d\n", get(a + DATA + i));
    if (BUG == 0 || BUG == 3) block_free(a);
    if (BUG == 3) block_free(a); // 3 double-free
}
int main(void) {
    manager_init();
    for (int id = 7; id <= 10; id++) enqueue(id, 2);
    serve(8);
    enqueue(11, 3);
    serve(7);
    for (int a = free_start; a != NIL; a = get(a)) printf("free %d\n", a);
    return 0;
}
