// shapes: pool
typedef struct Entry { int count; struct Entry *next; } Entry;
Entry store[4], *avail;
int used;

Entry *take(int count) {
    Entry *entry = avail;
    if (entry) avail = entry->next;
    else entry = &store[used++];
    *entry = (Entry){count, 0};
    return entry;
}
void give(Entry *entry) { entry->next = avail; avail = entry; }
int main(void) {
    Entry *first = take(1), *second = take(2);
    int sum = first->count + second->count;
    give(first);
    give(second);
    Entry *third = take(3), *fourth = take(4);
    if (BUG == 1) first->count++; // 1 use-after-free
    sum += third->count + fourth->count;
    give(third);
    third = take(sum);
    return 0;
}
