#include <cstdio>
#include <utility>
struct Loud {
  int id;
  Loud(int id = 0) : id(id) { printf("make%d ", id); }
  Loud(const Loud &other) : id(other.id) { printf("copy%d ", id); }
  ~Loud() { printf("end%d ", id); }
};
struct Result {
  int quotient, remainder;
};
Result divide(int a, int b) { return {a / b, a % b}; }
struct Two {
  Loud a, b;
};
int main() {
  auto [q, r] = divide(17, 5);
  printf("%d %d\n", q, r);
  int pair[2] = {1, 2};
  auto [x, y] = pair;
  auto &[u, v] = pair;
  x = 10;
  v = 20;
  printf("%d %d %d %d %d\n", x, y, u, pair[0], pair[1]);
  Result all[] = {{1, 2}, {3, 4}};
  for (auto &[a, b] : all) a += b;
  for (const auto [a, b] : all) printf("%d:%d ", a, b);
  {
    Two two{1, 2};
    auto [first, second] = two;
    const auto &[third, fourth] = Two{3, 4};
    printf("%d ", first.id + second.id + third.id + fourth.id);
  }
  if (auto [name, score] = std::make_pair("ann", 2.5); score > 2) printf("\n%s %.1f\n", name, score);
}
