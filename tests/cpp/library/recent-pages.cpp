// A cache that moves its nodes to the front, and changes their values as it does. It is no pool.
#include <iostream>
#include <unordered_map>

struct Page {
  int key, value;
  Page *prev = nullptr, *next = nullptr;
};

class Cache {
  Page *first = nullptr, *last = nullptr;
  std::unordered_map<int, Page *> pages;

  void touch(Page *page) {
    if (page == first) return;
    Page *before = page->prev, *after = page->next;
    if (before) before->next = after;
    if (after) after->prev = before;
    else if (before) last = before;
    page->prev = nullptr;
    page->next = first;
    (first ? first->prev : last) = page;
    first = page;
  }

public:
  ~Cache() { for (auto [key, page] : pages) delete page; }
  void put(int key, int value) {
    if (!pages.count(key)) pages[key] = new Page{key, 0};
    touch(pages[key]);
    pages[key]->value = value;
  }
  int get(int key) {
    int value = pages[key]->value;
    touch(pages[key]);
    return value;
  }
};

int main() {
  Cache cache;
  for (int key : {1, 2, 3, 4, 1, 2, 3, 1, 4}) cache.put(key, key * 10);
  for (int key : {2, 3, 1, 4, 2, 3}) std::cout << cache.get(key) << ' ';
}
