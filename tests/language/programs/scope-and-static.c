#include <stdio.h>

extern int total;
static const int LIMIT = 3;
int tentative, tentative;

int next(void) {
  static int count = LIMIT * 2, history[4];
  static const char *names[] = {"even", "odd"};
  static int *last = &history[3];
  *last += count;
  total += names[count % 2][0];
  return count++ + history[3];
}

int total = 1;

int main(void) {
  register int n = next();
  {
    volatile int n = next();
    extern int tentative;
    printf("%d %d ", n, tentative);
  }
  printf("%d %d\n", n, total);
}
