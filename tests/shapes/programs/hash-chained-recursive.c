#include <stdio.h>
#include <stdlib.h>

typedef struct cell *chain;
struct cell { int roll; chain rest; };

int h(int roll) { return roll % 5; }

chain with(chain c, int roll) {
  if (c == NULL) {
    c = malloc(sizeof(struct cell));
    c->roll = roll;
    c->rest = NULL;
  } else if (c->roll != roll) c->rest = with(c->rest, roll);
  return c;
}

chain without(chain c, int roll) {
  if (c == NULL) return NULL;
  if (c->roll != roll) { c->rest = without(c->rest, roll); return c; }
  chain rest = c->rest;
  free(c);
  return rest;
}

int has(chain c, int roll) { return c && (c->roll == roll || has(c->rest, roll)); }

int main(void) {
  chain set[5] = {NULL};
  int rolls[] = {112, 207, 315, 133, 422, 180, 264};
  for (int i = 0; i < 7; i++) set[h(rolls[i])] = with(set[h(rolls[i])], rolls[i]);
  set[h(207)] = without(set[h(207)], 207);
  printf("%d %d\n", has(set[h(422)], 422), has(set[h(207)], 207));
  return 0;
}
