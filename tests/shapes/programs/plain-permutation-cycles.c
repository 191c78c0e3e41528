#include <stdio.h>
#include <stdbool.h>

#define N 9

int main(void) {
  int p[N] = {3, 1, 6, 5, 8, 0, 2, 7, 4};
  int inverse[N], square[N];
  bool done[N] = {false};
  for (int i = 0; i < N; i++) {
    if (done[i]) continue;
    printf("(");
    for (int j = i; !done[j]; j = p[j]) {
      done[j] = true;
      printf(" %d", j);
    }
    printf(" )");
  }
  for (int i = 0; i < N; i++) {
    inverse[p[i]] = i;
    square[i] = p[p[i]];
  }
  for (int i = 0; i < N; i++)
    printf("\n%d %d", inverse[i], square[i]);
  return 0;
}
