/// # A stale index
/// An index outlives the cell that it named, and comes to name another.
#include <stdio.h>

struct job {
  int id, pages, next;
} jobs[4];
int avail = -1, queue = -1;

void release(int j) {
  jobs[j].next = avail;
  avail = j;
}

int submit(int id, int pages) {
  int j = avail;
  avail = jobs[j].next;
  jobs[j].id = id;
  jobs[j].pages = pages;
  jobs[j].next = queue;
  queue = j;
  return j;
}

void finish(void) {
  int j = queue;
  queue = jobs[j].next;
  release(j);
}

int main(void) {
  for (int j = 3; j >= 0; j--) release(j);
  /// Two jobs are submitted, and `watched` remembers the second.
  submit(1, 12);
  int watched = submit(2, 30);
  /// Job 2 finishes. Its cell is free, but `watched` is still the same number.
  finish();
  /// Job 3 gets that very cell.
  #pragma predict
  submit(3, 8);
  /// Cancelling job 2 now wipes job 3. The index is within bounds, so nothing crashes.
  jobs[watched].pages = 0;
  printf("job %d has %d pages\n", jobs[queue].id, jobs[queue].pages);
  return 0;
}
