#include <stdio.h>
#include <stdlib.h>

typedef struct Job {
  char name[12];
  int minutes;
  struct Job *next;
} Job;
typedef struct {
  Job *front, *rear;
  int size;
} Queue;

void enqueue(Queue *q, const char *name, int minutes) {
  Job *job = malloc(sizeof *job);
  sprintf(job->name, "%s", name);
  job->minutes = minutes;
  job->next = NULL;
  if (q->rear) q->rear->next = job;
  else q->front = job;
  q->rear = job;
  q->size++;
}

int dequeue(Queue *q) {
  Job *job = q->front;
  int minutes = job->minutes;
  q->front = job->next;
  if (!q->front) q->rear = NULL;
  q->size--;
  free(job);
  return minutes;
}

int main(void) {
  Queue *q = calloc(1, sizeof *q);
  enqueue(q, "report", 4);
  enqueue(q, "slides", 12);
  enqueue(q, "thesis", 45);
  dequeue(q);
  enqueue(q, "poster", 7);
  enqueue(q, "invoice", 1);
  while (q->size > 0) printf("%d\n", dequeue(q));
  free(q);
  return 0;
}
