#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int *data;
  int size, capacity;
} Vector;

void append(Vector *v, int value) {
  if (v->size == v->capacity) {
    v->capacity = v->capacity ? 2 * v->capacity : 2;
    int *larger = malloc(v->capacity * sizeof *larger);
    for (int i = 0; i < v->size; i++) larger[i] = v->data[i];
    free(v->data);
    v->data = larger;
  }
  v->data[v->size++] = value;
}

int find(Vector *v, int wanted) {
  int low = 0, high = v->size - 1;
  while (low <= high) {
    int mid = (low + high) / 2;
    if (v->data[mid] == wanted) return mid;
    if (v->data[mid] < wanted) low = mid + 1;
    else high = mid - 1;
  }
  return -1;
}

int main(void) {
  Vector squares = {0};
  for (int i = 1; i <= 13; i++) append(&squares, i * i);
  printf("%d\n", find(&squares, 121));
  free(squares.data);
  return 0;
}
