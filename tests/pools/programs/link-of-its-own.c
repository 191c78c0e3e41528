// shapes: pool
// The free list has a link of its own, which is written after the head.
#include <stdlib.h>
struct { int data, next, nextDeleted; } *nodes;
int head = -1, deleted = -1, most = -1;

int take(void) {
    if (deleted == -1) return ++most;
    int index = deleted;
    deleted = nodes[index].nextDeleted;
    return index;
}
void give(int index) {
    int old = deleted;
    deleted = index;
    nodes[index].nextDeleted = old;
}
void push(int data) {
    int index = take();
    nodes[index].data = data;
    nodes[index].next = head;
    head = index;
}
int pop(void) {
    int index = head, data = nodes[index].data;
    head = nodes[index].next;
    give(index);
    return data;
}
int main(void) {
    nodes = calloc(8, sizeof *nodes);
    for (int data = 70; data < 100; data += 10) push(data);
    for (int round = 0; round < 4; round++) {
        push(round + 1);
        push(round + 2);
        int top = head;
        pop();
        if (BUG == 1 && round == 3) nodes[top].data++; // 1 use-after-free
        pop();
    }
    while (head != -1) pop();
    push(1);
    for (int i = 0; i < 9; i++) push(pop() + 1);
    free(nodes);
}
