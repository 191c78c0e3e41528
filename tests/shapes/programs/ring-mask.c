#include <stdio.h>
#include <stdbool.h>

#define LEN 8u
static struct { unsigned wr, rd; char buf[LEN]; } uart;

static bool tx(char c) {
  if (uart.wr - uart.rd == LEN) return false;
  uart.buf[uart.wr++ & (LEN - 1)] = c;
  return true;
}

static int rx(void) {
  if (uart.wr == uart.rd) return -1;
  return uart.buf[uart.rd++ & (LEN - 1)];
}

int main(void) {
  const char *msg = "the quick brown fox jumps";
  int c;
  while (*msg) {
    for (int i = 0; i < 5 && *msg && tx(*msg); i++) msg++;
    for (int i = 0; i < 3 && (c = rx()) >= 0; i++) putchar(c);
  }
  while ((c = rx()) >= 0) putchar(c);
  return 0;
}
