// shapes: pool
// A cell is held only by the data word of another, and then only by a `long`.
struct { int data, next; } cells[6];
int spare;
long saved;

int take(int data) {
    int cell = spare;
    spare = cells[cell].next;
    cells[cell].data = data;
    cells[cell].next = -1;
    return cell;
}
void give(int cell) { cells[cell].next = spare; spare = cell; }
int main(void) {
    for (int i = 0; i < 6; i++) cells[i].next = i < 5 ? i + 1 : -1;
    int first = take(70), sum = cells[first].data;
    int outer = take(take(80)); // 1 leak
    give(first);
    saved = cells[outer].data;
    cells[outer].data = 90;
    if (BUG == 1) saved = -1;
    give(take(sum));
    return cells[outer].data;
}
