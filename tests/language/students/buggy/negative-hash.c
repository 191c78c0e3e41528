#include <stdio.h>
#define SIZE 7
int table[SIZE];
void insert(int key) {
  int h = key % SIZE;
  while (table[h] != 0) h = (h + 1) % SIZE; // out-of-bounds: element -3 of `table`
  table[h] = key;
}
int main() { int k; while (scanf("%d", &k) == 1) insert(k); }
