// shapes: pool
#include <stdlib.h>
typedef struct Job { int pages; struct Job *next; } Job;
typedef struct Chunk { struct Chunk *next; Job jobs[3]; } Chunk;
Chunk *chunks;
Job *spare, *waiting;

void give(Job *job) { job->next = spare; spare = job; }
Job *take(void) {
    if (!spare) {
        Chunk *chunk = malloc(sizeof *chunk);
        chunk->next = chunks;
        chunks = chunk;
        for (int i = 0; i < 3; i++) give(&chunk->jobs[i]);
    }
    Job *job = spare;
    spare = job->next;
    return job;
}
int main(void) {
    int printed = 0;
    for (int pages = 10; pages < 50; pages += 10) {
        Job *job = take();
        job->pages = pages;
        job->next = waiting;
        waiting = job;
    }
    Job *done = waiting;
    waiting = done->next;
    printed += done->pages;
    give(done);
    if (BUG == 1) printed += done->pages; // 1 use-after-free
    return 0;
}
