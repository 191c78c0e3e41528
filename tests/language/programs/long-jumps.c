#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static jmp_buf handlers[4];
static int level;
#define TRY if (setjmp(handlers[level++]) == 0)
#define THROW(code) longjmp(handlers[--level], code)
static int dive(int n) {
  int local = n, *p = &local;
  if (n == 0) THROW(3);
  return *p + dive(n - 1);
}
static int compare(const void *a, const void *b) { THROW(0); return a < b; }
static int guarded(void) {
  jmp_buf here, saved;
  volatile int tries = 0;
  int code = setjmp(here);
  memcpy(saved, here, sizeof here);
  if (++tries < 3) longjmp(saved, tries * 10);
  return code;
}
int main(void) {
  TRY {
    TRY dive(4);
    else { puts("inner"); THROW(1); }
  } else puts("outer");
  int a[] = {2, 1};
  for (int round = 0; round < 6; round++)
    switch (setjmp(handlers[level++])) {
      case 0: qsort(a, 2, sizeof *a, compare); break;
      default: printf("out of qsort %d\n", level);
    }
  printf("%d\n", 1 + guarded());
}
