#include <stdio.h>

typedef struct list { int value; struct list *next; } List;
List *shared = &(List){1, &(List){2, NULL}};

int sum(const int *values, int count) { return count ? *values + sum(values + 1, count - 1) : 0; }
List made(int value) { return (List){.value = value}; }

int main(void) {
  struct pair { int a, b; } pair = {1, 2};
  pair = (struct pair){pair.b, pair.a};
  int *counter = &(int){5};
  ++*counter;
  printf("%d %d %d %d\n", pair.a, pair.b, *counter, sum((int[]){1, 2, 3}, 3));
  printf("%d %d %zu\n", shared->next->value, made(4).value, sizeof (int[]){1, 2, 3});
}
