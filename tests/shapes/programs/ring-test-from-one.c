#include <stdio.h>

#define N 5
struct job { int id, left; };
struct job Q[N + 1];
int head = 1, tail = 1;

void enq(struct job j) {
    Q[tail] = j;
    if (tail == N) tail = 1;
    else tail = tail + 1;
}

struct job deq(void) {
    struct job j = Q[head];
    if (head == N) head = 1;
    else head = head + 1;
    return j;
}

int main(void) {
    int burst[] = {5, 2, 7, 4}, now = 0;
    for (int i = 0; i < 4; i++) enq((struct job){i + 1, burst[i]});
    while (head != tail) {
        struct job j = deq();
        int slice = j.left < 2 ? j.left : 2;
        now += slice;
        j.left -= slice;
        if (j.left > 0) enq(j);
        else printf("P%d ends at %d\n", j.id, now);
    }
    return 0;
}
