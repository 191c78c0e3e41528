#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
struct __attribute__((packed)) before { char c; int i; double d; };
typedef struct link { char tag; struct link *next; } __attribute__((__packed__)) Link;
struct member { char c; int i __attribute__((packed)); char d __attribute__((aligned(8))); };
struct line { int i; } __attribute__((aligned(64)));
#pragma pack(push, 2)
struct two { char c; long l; int bits : 20; };
#pragma pack(1)
struct one { char c; short s; };
#pragma pack(pop)
struct usual { char c; long l; _Alignas(16) int i; };
static char buffer[10] __attribute__((aligned(32)));
Link *list;
static void say(int *n) { printf("end %d\n", *n); }
static void drop(char **p) { free(*p); }
#define AUTO __attribute__((cleanup(drop)))
static int early(int n) {
  int a __attribute__((cleanup(say))) = n;
  AUTO char *text = malloc(4);
  for (int i = 0; i < 3; i++) {
    __attribute__((cleanup(say), unused)) int b = 10 + i;
    if (i == 0) continue;
    if (n) return a++;
    break;
  }
  return -1;
}
int main(void) {
  printf("%zu %zu %zu %zu\n", sizeof(struct before), sizeof(Link), sizeof(struct member), sizeof(struct line));
  printf("%zu %zu %zu %zu\n", sizeof(struct two), sizeof(struct one), sizeof(struct usual), offsetof(struct member, d));
  struct before b = {'a', 7, 2.5};
  b.i *= 3;
  printf("%d %.1f %d\n", b.i, b.d, (int)((uintptr_t)buffer % 32));
  for (char tag = 'a'; tag < 'd'; tag++) {
    Link *made = malloc(sizeof *made);
    *made = (Link){tag, list};
    list = made;
  }
  for (Link *p = list; p; p = p->next) putchar(p->tag);
  printf("\n%d\n", early(0));
  printf("%d\n", early(5));
}
