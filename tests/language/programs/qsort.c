#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct person { char name[6]; int age; };

int byAge(const void *a, const void *b) { return ((struct person *)a)->age - ((struct person *)b)->age; }
int byText(const void *a, const void *b) { return strcmp(*(char *const *)a, *(char *const *)b); }

int main(void) {
  struct person people[] = {{"Cy", 30}, {"Al", 20}, {"Bo", 30}, {"Di", 10}}, key = {.age = 20};
  char *words[] = {"pear", "fig", "apple"}, rows[][4] = {"b", "c", "a"};
  qsort(people, 4, sizeof *people, byAge);
  qsort(words, 3, sizeof *words, byText);
  qsort(rows, 3, sizeof *rows, (int (*)(const void *, const void *))strcmp);
  for (int i = 0; i < 3; i++) printf("%s %s %s\n", people[i].name, words[i], rows[i]);
  puts(((struct person *)bsearch(&key, people, 4, sizeof key, byAge))->name);
}
