#include <stdbool.h>
#include <stdlib.h>

typedef struct Page {
  int count;
  int keys[3];
  struct Page *children[4];
  bool isLeaf;
} Page;

Page *create(bool isLeaf) {
  Page *page = calloc(1, sizeof *page);
  page->isLeaf = isLeaf;
  return page;
}

void split(Page *parent, int at) {
  Page *full = parent->children[at], *half = create(full->isLeaf);
  half->keys[0] = full->keys[2];
  half->children[0] = full->children[2];
  half->children[1] = full->children[3];
  full->children[2] = full->children[3] = NULL;
  half->count = full->count = 1;
  for (int i = parent->count; i > at; i--) {
    parent->keys[i] = parent->keys[i - 1];
    parent->children[i + 1] = parent->children[i];
  }
  parent->keys[at] = full->keys[1];
  parent->children[at + 1] = half;
  parent->count++;
}

void add(Page *page, int key) {
  int i = page->count;
  if (page->isLeaf) {
    for (; i > 0 && key < page->keys[i - 1]; i--) page->keys[i] = page->keys[i - 1];
    page->keys[i] = key;
    page->count++;
    return;
  }
  while (i > 0 && key < page->keys[i - 1]) i--;
  if (page->children[i]->count == 3) {
    split(page, i);
    if (key > page->keys[i]) i++;
  }
  add(page->children[i], key);
}

Page *insert(Page *root, int key) {
  if (root->count == 3) {
    Page *top = create(false);
    top->children[0] = root;
    split(top, 0);
    root = top;
  }
  add(root, key);
  return root;
}

int main(void) {
  Page *root = create(true);
  for (int i = 1; i <= 11; i++) root = insert(root, i * 37 % 100);
  return 0;
}
