#include <stdio.h>
#include <string.h>

int main(void) {
  char words[] = "  one, two;;three ", pairs[] = "a=1&b=2", fields[] = "x,,y", *saved, *rest = fields;
  for (char *word = strtok(words, " ,;"); word; word = strtok(NULL, " ,;")) printf("[%s]", word);
  for (char *pair = strtok_r(pairs, "&", &saved); pair; pair = strtok_r(NULL, "&", &saved)) printf("[%s]", pair);
  while (rest) printf("[%s]", strsep(&rest, ","));
  puts("");
}
