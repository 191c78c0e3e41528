#include <stdio.h>
#include <string.h>

struct Student {
  int id;
  char name[30];
  float average;
};

void sortByAverage(struct Student list[], int count) {
  for (int i = 0; i < count - 1; i++) {
    int best = i;
    for (int j = i + 1; j < count; j++)
      if (list[j].average > list[best].average) best = j;
    struct Student held = list[i];
    list[i] = list[best];
    list[best] = held;
  }
}

int main(void) {
  struct Student class[50] = {
      {101, "Amara", 71.5}, {102, "Bao", 88}, {103, "Christopher", 64.25}, {104, "Dina", 92.5}, {105, "Emeka", 79},
  };
  sortByAverage(class, 5);
  for (int i = 0; i < 5; i++) printf("%s\n", class[i].name);
  return 0;
}
