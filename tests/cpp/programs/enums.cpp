#include <cstdio>
enum class Suit : char { Clubs = 'c', Hearts = 'h' };
enum class Day { Mon, Tue, Wed, Count };
enum Flags : unsigned char { READ = 1, WRITE = READ << 1 };
enum class Later : long;
enum class Later : long { Big = 1L << 40 };
struct Tree {
  enum Colour { RED, BLACK } colour;
  enum { ORDER = 3 };
  int keys[ORDER];
};
Day &operator++(Day &day) { return day = Day(int(day) + 1); }
Flags operator|(Flags a, Flags b) { return static_cast<Flags>(+a | +b); }
const char *name(Day day) {
  switch (day) {
  case Day::Mon:
    return "Mon";
  case Day::Tue:
    return "Tue";
  default:
    return "other";
  }
}
void show(int) { puts("int"); }
void show(Flags) { puts("flags"); }
int main() {
  for (Day d = Day::Mon; d < Day::Count; ++d) printf("%s ", name(d));
  int perDay[static_cast<int>(Day::Count)] = {};
  printf("%c %zu %zu %zu %zu %ld\n", (char)Suit::Hearts, sizeof(Suit), sizeof(Day), sizeof(Flags),
         sizeof perDay, (long)Later::Big);
  show(READ | WRITE);
  show(READ + WRITE);
  show(Flags::READ);
  Tree t{Tree::BLACK, {}};
  Tree::Colour c = t.RED;
  printf("%d %d %zu %d %d\n", t.colour, c == Tree::Colour::RED, sizeof t, Day{} == Day::Mon, (int)Day{2});
}
