#include <stdio.h>

#define N 8

void copyRotated(int *from, int *to, int k) {
  for (int i = 0; i < N; i++)
    to[(i + k) % N] = from[i];
}

void juggle(int *a, int k, int cycles) {
  for (int s = 0; s < cycles; s++) {
    int held = a[s], j = s;
    while ((j + k) % N != s) {
      a[j] = a[(j + k) % N];
      j = (j + k) % N;
    }
    a[j] = held;
  }
}

int main(void) {
  int a[N] = {10, 20, 30, 40, 50, 60, 70, 80}, b[N];
  copyRotated(a, b, 3);
  juggle(b, 2, 2);
  for (int i = 0; i < N; i++) printf("%d ", b[i]);
  return 0;
}
