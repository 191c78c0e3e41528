#pragma pool take=take give=give
/// # A pool with a stale pointer
/// A node that went back to its pool still looks like a node.
#include <stdio.h>

typedef struct job {
  int id;
  struct job *next;
} Job;

Job jobs[4];
Job *spare = NULL;

void give(Job *j) {
  j->next = spare;
  spare = j;
}

Job *take(void) {
  Job *j = spare;
  spare = j->next;
  j->next = NULL;
  return j;
}

int main(void) {
  for (int i = 0; i < 4; i++) give(&jobs[i]);
  /// Two jobs leave the pool and form a list.
  Job *first = take();
  first->id = 1;
  first->next = take();
  first->next->id = 2;
  /// The second goes back, but `first` still links to it.
  #pragma predict
  give(first->next);
  /// No `free` ran, so only a checker that knows the pool sees this.
  printf("%d\n", first->next->id);
  return 0;
}
