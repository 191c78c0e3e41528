// shapes: pool
#include <stdio.h>
enum { FREE, READY, WAITING, QUEUES, SLOTS = QUEUES + 5 };
struct { int next, prev, pid; } slot[SLOTS];

void unlink_slot(int s) {
    slot[slot[s].prev].next = slot[s].next;
    slot[slot[s].next].prev = slot[s].prev;
}
void append(int q, int s) {
    slot[s].next = q;
    slot[s].prev = slot[q].prev;
    slot[slot[q].prev].next = s;
    slot[q].prev = s;
}
int start(int pid) {
    int s = slot[FREE].next;
    unlink_slot(s);
    slot[s].pid = pid;
    append(READY, s);
    return s;
}
void move(int s, int q) {
    unlink_slot(s);
    append(q, s);
}
int main(void) {
    for (int q = 0; q < QUEUES; q++) slot[q].next = slot[q].prev = q;
    for (int s = QUEUES; s < SLOTS; s++) append(FREE, s);
    int editor = start(100), shell = start(200);
    start(300);
    move(editor, WAITING);
    printf("%d waits\n", slot[editor].pid);
    move(shell, FREE);
    if (BUG == 1) printf("%d ended\n", slot[shell].pid); // 1 use-after-free
    for (int pid = 400; pid <= 600; pid += 100) start(pid);
    if (BUG == 2) slot[shell].pid = 0; // 2 use-after-free
    for (int s = slot[READY].next; s != READY; s = slot[s].next) printf("%d\n", slot[s].pid);
    return 0;
}
