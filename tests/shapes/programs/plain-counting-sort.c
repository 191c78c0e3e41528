#include <stdio.h>
#include <stdlib.h>

int *sorted(const int *A, int n, int k) {
  int *B = malloc((n + 1) * sizeof(int));
  int *C = calloc(k + 1, sizeof(int));
  for (int j = 1; j <= n; j++)
    C[A[j]] = C[A[j]] + 1;
  for (int i = 1; i <= k; i++)
    C[i] = C[i] + C[i - 1];
  for (int j = n; j >= 1; j--) {
    B[C[A[j]]] = A[j];
    C[A[j]] = C[A[j]] - 1;
  }
  free(C);
  return B;
}

int main(void) {
  int A[] = {0, 2, 5, 3, 0, 2, 3, 0, 3};
  int *B = sorted(A, 8, 5);
  for (int i = 1; i <= 8; i++)
    printf("%d ", B[i]);
  free(B);
  return 0;
}
