// shapes: pool
// The first element heads the free list, which runs into the last, and that heads the list in use.
#include <stdio.h>
#define SIZE 12
typedef struct { char data; int cur; } List[SIZE];

int take(List space) {
    int i = space[0].cur;
    if (i) space[0].cur = space[i].cur;
    return i;
}
void give(List space, int k) { space[k].cur = space[0].cur; space[0].cur = k; }
void insert(List list, int at, char data) {
    int k = SIZE - 1, made = take(list); // 2 leak
    list[made].data = data;
    while (--at) k = list[k].cur;
    list[made].cur = list[k].cur;
    list[k].cur = made;
}
void erase(List list, int at) {
    int k = SIZE - 1;
    while (--at) k = list[k].cur;
    int gone = list[k].cur;
    if (BUG == 1) give(list, gone);
    list[k].cur = list[gone].cur; // 1 use-after-free
    if (BUG == 0) give(list, gone);
}
void clear(List list) {
    int last = list[SIZE - 1].cur, rest = list[0].cur;
    list[SIZE - 1].cur = 0;
    list[0].cur = last;
    while (list[last].cur) last = list[last].cur;
    list[last].cur = rest;
}
int main(void) {
    List list;
    for (int i = 0; i < SIZE - 1; i++) list[i].cur = i + 1;
    list[SIZE - 1].cur = 0;
    for (char data = 'a'; data < 'f'; data++) insert(list, 1, data);
    erase(list, 2);
    if (BUG == 1) return 0;
    insert(list, 3, 'x');
    for (int i = list[SIZE - 1].cur; i; i = list[i].cur) putchar(list[i].data);
    clear(list);
    insert(list, 1, 'y');
}
