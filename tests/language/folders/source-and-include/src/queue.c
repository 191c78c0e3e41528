#include "../include/queue.h"
void queue_put(queue_t *q, int v) { q->items[(q->front + q->size++) % CAPACITY] = v; }
int queue_get(queue_t *q) { int v = q->items[q->front]; q->front = (q->front + 1) % CAPACITY; q->size--; return v; }
#ifdef TEST_QUEUE
int main(void) { return 0; }
#endif
