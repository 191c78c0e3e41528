// shapes: pool
// A cell's contents are read only after another list has handed it on.
typedef struct Process { int id, left, state; struct Process *next; } Process;
typedef struct { Process *head, *tail; } Queue;
Process table[4];
Queue unused, ready, blocked;

void put(Queue *queue, Process *p) {
    p->next = 0;
    if (queue->head) queue->tail->next = p; else queue->head = p;
    queue->tail = p;
}
Process *get(Queue *queue) {
    Process *p = queue->head;
    if (p) queue->head = p->next;
    return p;
}
int main(void) {
    int ended = 0;
    Process *p;
    for (int i = 0; i < 4; i++) put(&unused, &table[i]);
    for (int now = 0; now < 25; now++) {
        if (now % 2 == 0 && (p = get(&unused))) { p->id = now + 1; p->left = 1 + now % 3; put(&ready, p); }
        if (now % 3 == 0 && (p = get(&blocked))) { p->state = 1; put(&ready, p); }
        if (!(p = get(&ready))) continue;
        p->state = 2;
        if (--p->left > 0) { put(now & 1 ? &blocked : &ready, p); continue; }
        ended += p->id;
        put(&unused, p);
    }
}
