// shapes: pool
// A whole chain joins the end of the free list with its links as they are.
int letter[8], after[8], front, rear = 7;

int write_word(const char *word) {
    int first = -1;
    for (; *word; word++) {
        int cell = front;
        front = after[cell];
        letter[cell] = *word;
        after[cell] = first;
        first = cell;
    }
    return first;
}
int sum_of(int cell) {
    int sum = 0;
    for (; cell >= 0; cell = after[cell]) sum += letter[cell];
    return sum;
}
void erase(int cell) {
    after[rear] = cell;
    for (rear = cell; after[rear] >= 0;) rear = after[rear];
}
int main(void) {
    for (int i = 0; i < 8; i++) after[i] = i < 7 ? i + 1 : -1;
    int one = write_word("one"), two = write_word("to");
    int sum = sum_of(one) + sum_of(two);
    erase(one);
    int three = write_word("four");
    if (BUG == 1) sum += letter[one]; // 1 use-after-free
    sum += sum_of(three);
    erase(two);
}
