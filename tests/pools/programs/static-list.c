// shapes: pool
#include <stdio.h>
#define MAXSIZE 10
typedef struct { char data; int cur; } Component, SLinkList[MAXSIZE];

void InitSpace(SLinkList space) {
    for (int i = 0; i < MAXSIZE - 1; ++i) space[i].cur = i + 1;
    space[MAXSIZE - 1].cur = 0;
}
int Malloc(SLinkList space) {
    int i = space[0].cur;
    if (space[0].cur) space[0].cur = space[i].cur;
    return i;
}
void Free(SLinkList space, int k) {
    space[k].cur = space[0].cur;
    space[0].cur = k;
}
void Insert(SLinkList space, int head, char e) {
    int j = Malloc(space); // 2 leak
    space[j].data = e;
    space[j].cur = space[head].cur;
    space[head].cur = j;
}
void Delete(SLinkList space, int head, char e) {
    int k = head;
    while (space[space[k].cur].data != e) k = space[k].cur;
    int j = space[k].cur;
    if (BUG == 1) Free(space, j);
    space[k].cur = space[j].cur; // 1 use-after-free
    if (BUG == 0) Free(space, j);
}
int main(void) {
    SLinkList space = {0};
    InitSpace(space);
    int head = Malloc(space);
    space[head].cur = 0;
    for (char e = 'a'; e <= 'e'; e++) Insert(space, head, e);
    Delete(space, head, 'c');
    Insert(space, head, 'x');
    for (int i = 0; i < MAXSIZE; i++) printf("%d %d %d\n", i, space[i].data, space[i].cur);
    return 0;
}
