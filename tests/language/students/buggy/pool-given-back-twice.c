#include <stdio.h>
#pragma pool take=getnode give=freenode
struct node { int info; struct node *next; } nodes[4], *avail;
struct node *getnode() { struct node *p = avail; avail = avail->next; return p; }
void freenode(struct node *p) { p->next = avail; avail = p; }
int main() {
    for (int i = 0; i < 4; i++) freenode(&nodes[i]);
    struct node *front = getnode(), *rear = front;
    front->info = 1;
    freenode(front);
    freenode(rear); // double-free: on line 10
}
