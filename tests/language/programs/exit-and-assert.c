#include <stdio.h>
#include <stdlib.h>
#include <assert.h>

void goodbye(void) { puts("goodbye"); }
void leave(void) { exit(EXIT_SUCCESS); }

int main(int argc, char **argv) {
  atexit(goodbye);
  assert(argc == 1 && argv[1] == NULL && "no arguments");
#define NDEBUG
#include <assert.h>
  assert(0);
  leave();
  puts("never");
}
