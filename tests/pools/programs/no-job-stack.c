// shapes:
#include <stdio.h>
typedef struct Job { int input, result; struct Job *next; } Job;
Job jobs[4], *pending;

void submit(Job *j, int input) {
    j->input = input;
    j->next = pending;
    pending = j;
}
int main(void) {
    for (int round = 1; round <= 2; round++) {
        Job *mine = &jobs[2];
        for (int i = 0; i < 4; i++) submit(&jobs[i], i + round);
        while (pending) {
            Job *j = pending;
            pending = j->next;
            j->next = NULL;
            j->result = j->input * j->input;
        }
        printf("%d\n", mine->result);
    }
    return 0;
}
