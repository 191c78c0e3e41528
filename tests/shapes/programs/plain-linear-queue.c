#include <stdio.h>

#define MAX 5
int queue[MAX], front = -1, rear = -1;

void insert(int x) {
    if (rear == MAX - 1) { printf("Overflow\n"); return; }
    if (front == -1) front = 0;
    queue[++rear] = x;
}

void removeFront() {
    if (front == -1) { printf("Underflow\n"); return; }
    printf("Removed %d\n", queue[front++]);
    if (front > rear) front = rear = -1;
}

int main() {
    int ch, x;
    do {
        scanf("%d", &ch);
        if (ch == 1) {
            scanf("%d", &x);
            insert(x);
        } else if (ch == 2) removeFront();
    } while (ch);
    return 0;
}
