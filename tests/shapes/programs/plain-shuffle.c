#include <stdio.h>

static unsigned seed = 2024;

unsigned roll(void) {
  seed = seed * 1103515245u + 12345u;
  return seed >> 16;
}

int main(void) {
  int deck[12], drawn[12] = {0};
  const char suits[] = "CDHS";
  for (int i = 0; i < 12; i++) deck[i] = i;
  for (int i = 11; i > 0; i--) {
    int j = roll() % (i + 1);
    int t = deck[i];
    deck[i] = deck[j];
    deck[j] = t;
  }
  for (int i = 0; i < 7; i++) {
    int j;
    do j = roll() % 12; while (drawn[j]);
    drawn[j] = 1;
    printf("%d%c ", deck[j] / 4 + 1, suits[deck[j] % 4]);
  }
  return 0;
}
