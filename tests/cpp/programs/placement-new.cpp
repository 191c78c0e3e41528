#include <cstdio>
#include <cstdlib>
#include <new>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
template <class T> class Maybe {
  union {
    T value;
  };
  bool full = false;

public:
  Maybe() {}
  ~Maybe() { clear(); }
  void clear() {
    if (full) value.~T();
    full = false;
  }
  T &set(const T &v) {
    clear();
    full = true;
    return *new (&value) T(v);
  }
};
struct Arena {
  long words[8];
  int used = 0;
};
void *operator new(size_t size, Arena &arena) {
  void *at = arena.words + arena.used;
  arena.used += (size + 7) / 8;
  return at;
}
int main() {
  alignas(Loud) unsigned char room[2 * sizeof(Loud)];
  Loud *a = new (room) Loud(1), *b = ::new (static_cast<void *>(a + 1)) Loud(*a);
  a->~Loud();
  new (a) Loud(2);
  printf("%d ", a->id + b->id);
  b->~Loud();
  a->Loud::~Loud();
  puts("");
  Loud *heap = static_cast<Loud *>(malloc(2 * sizeof(Loud)));
  for (int i = 0; i < 2; i++) new (heap + i) Loud(i + 3);
  for (int i = 0; i < 2; i++) heap[i].~Loud();
  free(heap);
  puts("");
  {
    Maybe<Loud> m;
    m.set(5);
    m.set(6);
    Maybe<int> n;
    n.set(1);
  }
  puts("");
  Arena arena;
  double *d = new (arena) double(1.5);
  int *i = new (arena) int(2);
  printf("%.1f %d\n", *d + *i, arena.used);
}
