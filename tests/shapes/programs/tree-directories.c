#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct dir { char name[8]; int size, count; struct dir **sub; };

struct dir *mk(struct dir *in, const char *name, int size) {
  struct dir *d = calloc(1, sizeof *d);
  strcpy(d->name, name);
  d->size = size;
  if (in) {
    in->sub = realloc(in->sub, (in->count + 1) * sizeof *in->sub);
    in->sub[in->count++] = d;
  }
  return d;
}

int du(struct dir *d, int depth) {
  int sum = d->size;
  printf("%*s%s\n", depth * 2, "", d->name);
  for (int i = 0; i < d->count; i++) sum += du(d->sub[i], depth + 1);
  return sum;
}

int main(void) {
  struct dir *top = mk(NULL, "/", 1);
  struct dir *usr = mk(top, "usr", 2), *home = mk(top, "home", 1);
  mk(top, "tmp", 9);
  mk(usr, "bin", 40);
  mk(usr, "lib", 70);
  mk(usr, "share", 25);
  mk(mk(home, "ana", 3), "notes", 12);
  printf("%d\n", du(top, 0));
  return 0;
}
