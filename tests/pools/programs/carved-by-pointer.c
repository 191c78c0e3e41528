// shapes: pool
typedef struct Frame { int size; struct Frame *below; } Frame;
Frame store[6], *unused = store, *spare, *top;

Frame *push(int size) {
    Frame *frame = spare;
    if (frame) spare = frame->below;
    else frame = unused++;
    frame->size = size;
    frame->below = top;
    return top = frame;
}
int pop(void) {
    Frame *frame = top;
    int size = frame->size;
    top = frame->below;
    frame->below = spare;
    spare = frame;
    return size;
}
int main(void) {
    push(1);
    Frame *second = push(2);
    push(pop() + 1);
    if (BUG == 1) second->size++; // 1 use-after-free
    return pop();
}
