#include <stdio.h>
#include <math.h>

int main(void) {
  printf("[%f] [%.2f] [%8.3f] [%-8.1f] [%+08.2f] [%.0f] [%#.0f]\n", 3.14159, 2.675, -1.5, 0.25, 1.5, 2.5, 3.0);
  printf("[%e] [%.2E] [%.0e] [%e]\n", 12345.678, 0.000999999, 15.0, 0.0);
  printf("[%g] [%g] [%g] [%G] [%#g] [%.3g] [%g]\n", 100000.0, 1e6, 0.0001, 1e-5, 1.5, 999.9, 0.0);
  printf("[%f] [%.20f] [%lf] [%5f] [%F] [%f]\n", 1e22, 0.1, 1.0f, INFINITY, -INFINITY, NAN);
}
