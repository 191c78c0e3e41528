#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(void) {
  printf("%d\n", rand());
  for (unsigned seed = 42, round = 0; round < 2; round++, seed = -seed) {
    srand(seed);
    for (int i = 0; i < 4; i++) printf("%d ", rand() % 100);
  }
  time_t now = time(NULL);
  printf("%d %d %d\n", RAND_MAX, now > 0, difftime(time(NULL), now) >= 0);
}
