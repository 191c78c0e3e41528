#include <stdio.h>
#include <stdbool.h>

bool isOdd(int n) { return n & 1; }

int main(void) {
  int n = 0;
  bool fromWide = 256, fromReal = 0.1, fromPointer = &n, flags[3] = {true};
  fromWide++;
  flags[1] |= 4;
  printf("%d %d %d %zu\n", fromWide, fromReal, fromPointer, sizeof(bool));
  printf("%d %d %d %s\n", flags[0], flags[1], flags[2], isOdd(3) == true ? "odd" : "even");
#ifdef bool
  puts("bool is a macro");
#endif
}
