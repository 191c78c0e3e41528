#include <stdio.h>

int moves;

void hanoi(int disks, char from, char to, char spare) {
  if (disks == 0) return;
  hanoi(disks - 1, from, spare, to);
  printf("%d: %c to %c\n", disks, from, to);
  moves++;
  hanoi(disks - 1, spare, to, from);
}

int main(void) {
  hanoi(4, 'A', 'C', 'B');
  return 0;
}
