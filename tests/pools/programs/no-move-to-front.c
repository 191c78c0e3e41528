// shapes:
#include <stdio.h>
#include <stdlib.h>
typedef struct Page { int number; struct Page *prev, *next; } Page;
Page *first, *last, *byNumber[5];

void putFirst(Page *page) {
    page->prev = NULL;
    page->next = first;
    if (first) first->prev = page;
    else last = page;
    first = page;
}

int visit(int number) {
    Page *page = byNumber[number];
    int seen = page->number;
    if (page == first) return seen;
    Page *before = page->prev, *after = page->next;
    before->next = after;
    if (after) after->prev = before;
    else last = before;
    putFirst(page);
    return seen;
}

int main(void) {
    for (int i = 0; i < 5; i++) {
        byNumber[i] = malloc(sizeof(Page));
        byNumber[i]->number = i + 1;
        putFirst(byNumber[i]);
    }
    int order[] = {0, 1, 0, 2, 3, 4, 1, 2, 0, 3, 4, 3};
    for (int i = 0; i < 12; i++) printf("%d ", visit(order[i]));
    for (int i = 0; i < 5; i++) free(byNumber[i]);
    return 0;
}
