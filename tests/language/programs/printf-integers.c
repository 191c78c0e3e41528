#include <stdio.h>

int main(void) {
  printf("[%5d] [%-5d] [%05d] [%+d] [% d] [%.3d] [%8.3d] [%.0d]\n", 42, 42, -42, 42, 42, 7, -7, 0);
  printf("[%x] [%#X] [%#o] [%#x] [%#010x] [%u] [%i]\n", 255, 255, 8, 0, 255, -1, 3);
  printf("[%hhd] [%hu] [%ld] [%llx] [%zu] [%jd]\n", 200, 70000, -5L, -1LL, sizeof(int), 9L);
  printf("[%*d] [%*d] [%.*d] [%3c] [%-3c] [%%]\n", 4, 1, -4, 2, 3, 5, 'a', 'b');
  int so_far, count = printf("[%8s] [%-8s] [%.2s]%n\n", "right", "left", "cut", &so_far);
  printf("%d %d\n", count, so_far);
}
