#include <stdio.h>

void show(int *v, int n) {
  for (int i = 0; i < n; i++)
    printf("%d ", v[i]);
  printf("\n");
}

void shell(int *v, int n) {
  for (int gap = n / 2; gap > 0; gap /= 2) {
    for (int i = gap; i < n; i++) {
      for (int j = i - gap; j >= 0 && v[j] > v[j + gap]; j -= gap) {
        int t = v[j];
        v[j] = v[j + gap];
        v[j + gap] = t;
      }
    }
    show(v, n);
  }
}

int main(void) {
  int v[] = {9, 7, 4, 8, 1, 6, 0, 3, 5, 2};
  shell(v, 10);
  return 0;
}
