#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int tries = 0;
again:;
  int *buffer = malloc(sizeof *buffer), row[tries + 1];
  row[tries] = *buffer = tries;
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++)
      if (i * j == 2) goto done;
  puts("never");
done:
  printf("%d\n", row[*buffer]);
  free(buffer);
  if (++tries < 3) goto again;
}
