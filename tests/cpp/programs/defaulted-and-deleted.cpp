#include <cstdio>
#include <utility>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  Loud(Loud &&other) noexcept : id(other.id) {
    other.id = -id;
    printf("move%d ", id);
  }
  Loud &operator=(const Loud &other) {
    printf("%d=copy%d ", id, other.id);
    id = other.id;
    return *this;
  }
  Loud &operator=(Loud &&other) noexcept {
    printf("%d=move%d ", id, other.id);
    id = other.id;
    return *this;
  }
  ~Loud() { printf("end%d ", id); }
};
struct MoveOnly {
  Loud member{1};
  MoveOnly() = default;
  MoveOnly(const MoveOnly &) = delete;
  MoveOnly(MoveOnly &&) = default;
  MoveOnly &operator=(MoveOnly &&) = default;
};
struct CopyOnly {
  Loud member{2};
  CopyOnly() = default;
  CopyOnly(const CopyOnly &);
  virtual ~CopyOnly() = default;
};
CopyOnly::CopyOnly(const CopyOnly &) = default;
struct Both {
  MoveOnly a;
  CopyOnly b;
};
struct Pinned {
  int n;
  Pinned(int n) : n(n) {}
  Pinned(Pinned &&) = delete;
};
Pinned pin() { return Pinned(3); }
struct Zeroed {
  int n;
  Zeroed() = default;
};
void exact(int) { puts("int"); }
void exact(double) = delete;
int main() {
  MoveOnly a;
  MoveOnly b = std::move(a);
  a = MoveOnly();
  puts("");
  Both c;
  Both d = std::move(c);
  puts("");
  Pinned p = pin();
  Zeroed z{};
  printf("%d %d ", p.n, z.n);
  exact('a');
}
