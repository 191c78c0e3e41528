#include <cstddef>
#include <cstdio>
void f(int) { puts("int"); }
void f(char *) { puts("pointer"); }
void g(int *) { puts("pointer"); }
void g(std::nullptr_t) { puts("nullptr_t"); }
template <class T> bool isNull(T value) { return value == nullptr; }
struct Node {
  Node *next = nullptr;
};
int main() {
  f(0);
  f(nullptr);
  g(nullptr);
  int n = 0;
  int *p = nullptr, *q = 0, *r = NULL, *s{};
  g(p);
  Node node;
  Node *chosen = n ? nullptr : &node;
  printf("%d %d %d %d %d %zu\n", p == q, !r, isNull(s), isNull(nullptr), nullptr != chosen, sizeof nullptr);
  bool a = 256, b = 0.1, c = chosen, d = chosen->next;
  a += 5;
  d |= true;
  printf("%d %d %d %d %d %zu\n", a, b, c, d, true + true, sizeof(bool));
  printf("%d %d %d\n", a and not p, (5 bitand 4) xor 1, n not_eq 0 or false);
  printf("%d %d %s %s\n", 1'000'000, 0b1011, R"(a\n"b")", R"x(())x");
}
