// shapes:
#include <stdio.h>
typedef struct Task { int left, started, state; struct Task *next; } Task;
Task tasks[3], *ready, *ready_tail, *done;

void enqueue(Task *t) {
    t->state = 1;
    t->next = NULL;
    if (ready) ready_tail->next = t;
    else ready = t;
    ready_tail = t;
}
int main(void) {
    for (int i = 0; i < 3; i++) tasks[i].left = i + 2;
    Task *watched = &tasks[1];
    for (int i = 0; i < 3; i++) enqueue(&tasks[i]);
    for (int now = 1; ready; now++) {
        Task *t = ready;
        ready = t->next;
        t->state = 2;
        t->started = now;
        if (--t->left > 0) enqueue(t);
        else t->next = done, done = t;
        printf("%d %d\n", t->started, watched->left);
    }
    return 0;
}
