// shapes: list
typedef struct Page { int key, value; struct Page *prev, *next; } Page;
Page slots[3], *oldest, *newest;
int used;

void detach(Page *page) {
    if (page->prev) page->prev->next = page->next; else oldest = page->next;
    if (page->next) page->next->prev = page->prev; else newest = page->prev;
}
int append(Page *page) {
    page->next = 0;
    page->prev = newest;
    if (newest) newest->next = page; else oldest = page;
    newest = page;
    return page->value;
}
int get(int key) {
    Page *page = oldest;
    while (page && page->key != key) page = page->next;
    if (page) { detach(page); return append(page); }
    if (used < 3) page = &slots[used++]; else detach(page = oldest);
    page->key = key;
    page->value = key * key;
    return append(page);
}
int main(void) {
    int keys[] = {1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5};
    for (int i = 0; i < 12; i++) get(keys[i]);
}
