#include <stdio.h>

int main(void) {
  int day, month, used;
  char key[10], value[10];
  printf("%d ", sscanf("7/12 rest", "%d/%d%n", &day, &month, &used));
  printf("%d %d %d\n", day, month, used);
  printf("%d ", sscanf("name = a]b;", "%9[^ =] = %9[]ab]", key, value));
  printf("%s %s\n", key, value);
  printf("%d %d %d\n", sscanf("", "%d", &day), sscanf("5-6", "%d+%d", &day, &month), sscanf("50%", "%d%%", &day));
}
