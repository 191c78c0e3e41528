#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <stdlib.h>

int main(void) {
  char text[20], other[8] = "apple";
  strcat(strcpy(text, "ban"), "ana");
  strncat(text, " split", 3);
  printf("%s %zu %s %s %s\n", text, strlen(text), strchr(text, 'n'), strrchr(text, 'n'), strstr(text, "a s"));
  printf("%d %d %d %d\n", strcmp(text, other) > 0, strncmp(text, "band", 3), strcasecmp(other, "APPLE"), !strchr(text, 'z'));
  printf("%zu %zu %s\n", strspn(text, "abn"), strcspn(text, " "), strpbrk(text, "ps"));
  strncpy(other, "ab", sizeof other);
  char *copy = strdup(text), *start = strndup(text, 3);
  printf("%d %s %s\n", other[4], copy, start);
  free(copy);
  free(start);
}
