#include <stdio.h>
int main(void) {
  short n[2];
  fread(n, 2, 2, fopen("numbers.dat", "rb"));
  printf("%d %d 끝\n", n[0], n[1]);
}
