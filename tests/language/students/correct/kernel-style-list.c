#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

struct list_head { struct list_head *next, *prev; };

#define container_of(ptr, type, member) \
    ({ const typeof(((type *)0)->member) *m_ = (ptr); (type *)((char *)m_ - offsetof(type, member)); })
#define for_each(pos, head, member) \
    for (pos = container_of((head)->next, typeof(*pos), member); &pos->member != (head); \
         pos = container_of(pos->member.next, typeof(*pos), member))

struct task { int pid; long registers[4]; struct list_head link; };
static struct list_head ready = {&ready, &ready};

int main(void) {
    struct task *t;
    for (int pid = 1; pid <= 3; pid++) {
        t = malloc(sizeof *t);
        t->pid = pid;
        struct list_head *last = ready.prev;
        t->link = (struct list_head){&ready, last};
        last->next = ready.prev = &t->link;
    }
    for_each(t, &ready, link) printf("pid %d\n", t->pid);
    while (ready.next != &ready) {
        t = container_of(ready.next, struct task, link);
        ready.next = t->link.next;
        free(t);
    }
}
