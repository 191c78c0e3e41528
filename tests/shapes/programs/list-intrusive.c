#include <stdio.h>
#include <stdlib.h>
#include <stddef.h>

struct hook { struct hook *next; };
struct task { int pid; int cost; struct hook run; };
#define OWNER(h) ((struct task *)((char *)(h) - offsetof(struct task, run)))

static struct hook *add(struct hook *list, struct task *t) {
	if (!list || t->cost < OWNER(list)->cost) {
		t->run.next = list;
		return &t->run;
	}
	list->next = add(list->next, t);
	return list;
}

static int total(struct hook *h) {
	if (!h)
		return 0;
	printf("task %d\n", OWNER(h)->pid);
	return OWNER(h)->cost + total(h->next);
}

int main(void) {
	struct hook *ready = NULL;
	for (int i = 0; i < 6; i++) {
		struct task *t = malloc(sizeof *t);
		t->pid = 100 + i;
		t->cost = (i * 7 + 3) % 10;
		ready = add(ready, t);
	}
	printf("%d\n", total(ready));
	return 0;
}
