// shapes: list
// A thread is known by its place in the table, and holds only its state.
enum State { READY, RUNNING, BLOCKED };
struct { enum State state; int next; } threads[3];
int ready = -1, owner = -1;

void append(int thread, enum State state) {
    int *end = &ready;
    threads[thread].state = state;
    threads[thread].next = -1;
    while (*end >= 0) end = &threads[*end].next;
    *end = thread;
}
int main(void) {
    int sum = 0;
    for (int i = 0; i < 3; i++) append(i, READY);
    for (int turn = 0; turn < 9; turn++) {
        int running = ready;
        ready = threads[running].next;
        threads[running].state = RUNNING;
        sum += threads[running].state;
        if (turn % 2) owner = running;
        append(running, READY);
        if (owner >= 0) sum += threads[owner].state;
    }
}
