#ifndef _QUEUE_H_
#define _QUEUE_H_
#include "util/config.h"
typedef struct { int items[CAPACITY], front, size; } queue_t;
static inline int queue_empty(const queue_t *q) { return q->size == 0; }
void queue_put(queue_t *, int);
int queue_get(queue_t *);
#endif
