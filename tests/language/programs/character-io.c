#include <stdio.h>
#include <stdlib.h>

int main(void) {
  char part[5], *line = NULL;
  size_t capacity = 0;
  int c = getchar();
  ungetc(c, stdin);
  for (int i = 0; i < 2; i++) printf("[%s]", fgets(part, sizeof part, stdin));
  printf("%zd ", getline(&line, &capacity, stdin));
  fputs(line, stdout);
  while ((c = fgetc(stdin)) != EOF) putchar(c == '\n' ? '$' : c);
  fputc('\n', stdout);
  fflush(stdout);
  printf("%d %d\n", feof(stdin), fgets(part, sizeof part, stdin) == NULL);
  free(line);
}
