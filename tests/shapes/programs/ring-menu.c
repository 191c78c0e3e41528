#include <stdio.h>

#define SIZE 5
int cq[SIZE], front = -1, rear = -1;

void enqueue() {
    int x;
    scanf("%d", &x);
    if ((rear + 1) % SIZE == front) { printf("Overflow\n"); return; }
    if (front == -1) front = 0;
    rear = (rear + 1) % SIZE;
    cq[rear] = x;
}

void dequeue() {
    if (front == -1) { printf("Underflow\n"); return; }
    printf("Deleted %d\n", cq[front]);
    if (front == rear) front = rear = -1;
    else front = (front + 1) % SIZE;
}

void display() {
    int i;
    if (front == -1) return;
    for (i = front; i != rear; i = (i + 1) % SIZE) printf("%d ", cq[i]);
    printf("%d\n", cq[i]);
}

int main() {
    int ch = 0;
    while (ch != 4) {
        scanf("%d", &ch);
        if (ch == 1) enqueue();
        else if (ch == 2) dequeue();
        else if (ch == 3) display();
    }
    return 0;
}
