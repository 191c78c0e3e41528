#include <stdio.h>

#define SQUARE(x) ((x) * (x))
#define CARELESS(x) x * x
#define TEXT(x) #x
#define EXPANDED(x) TEXT(x)
#define JOIN(a, b) a##b
#define SIZE 4
#define LOG(format, ...) printf(format "\n", ##__VA_ARGS__)
#define SWAP(type, a, b) \
  do {                   \
    type kept = a;       \
    a = b;               \
    b = kept;            \
  } while (0)
#define COLOURS(X) X(red) X(green)
#define NAME(colour) #colour,

int main(void) {
  int JOIN(first, 1) = 1, second = 2, SQUARE = 3;
#define second (second + 0)
  LOG("%d %d %d %d", SQUARE(SQUARE(2)), CARELESS(1 + 2), SQUARE, second);
#undef second
  SWAP(int, first1, second);
  const char *names[] = {COLOURS(NAME)};
  LOG("%s %s %s %s", TEXT(SIZE), EXPANDED(SIZE), TEXT(a  +  "b\n"), names[1]);
  LOG("%d %d %d %s", first1, JOIN(1, 0) JOIN(, ), __LINE__, __FUNCTION__);
  // A backslash carries a comment on \
  LOG("never");
  LOG("done");
}
