#include <cstdio>
struct N {
  int v;
#define BINARY(op)                                                                                           \
  N operator op(N other) const { return {v op other.v}; }                                                    \
  N &operator op## = (N other) {                                                                             \
    v op## = other.v;                                                                                        \
    return *this;                                                                                            \
  }
  BINARY(+)
  BINARY(-) BINARY(*) BINARY(/) BINARY(%) BINARY(&) BINARY(|) BINARY(^) BINARY(<<)
      BINARY(>>) N operator-() const {
    return {-v};
  }
  N operator+() const { return {v < 0 ? -v : v}; }
  N operator~() const { return {~v}; }
  bool operator!() const { return !v; }
  N &operator++() {
    v++;
    return *this;
  }
  N operator++(int) {
    N old = *this;
    ++*this;
    return old;
  }
};
N &operator--(N &n) {
  n.v--;
  return n;
}
N operator--(N &n, int) { return {n.v--}; }
N operator*(int k, N n) { return {k * n.v}; }
bool operator==(N a, N b) { return a.v == b.v; }
bool operator!=(N a, N b) { return !(a == b); }
bool operator<(N a, N b) { return a.v < b.v; }
bool operator>(N a, N b) { return b < a; }
bool operator<=(N a, N b) { return !(b < a); }
bool operator>=(N a, N b) { return !(a < b); }
int main() {
  N a{13}, b{3};
  printf("%d %d %d %d\n", (a + b * a - a / b).v, (a % b << b | b).v, ((a & b) ^ a >> N{1}).v, (2 * +-~a).v);
  ((a += b) *= b) -= b;
  a /= b;
  a %= N{8};
  a <<= b;
  a >>= N{1};
  a |= b;
  a &= N{29};
  a ^= b;
  printf("%d ", a.v);
  N old = a++;
  ++ ++a;
  --a;
  a--;
  printf("%d %d %d\n", old.v, a.v, !a);
  printf("%d%d%d%d%d%d %d %d\n", a == b, a != b, a<b, a> b, a <= b, a >= b,
         a.operator+(b).v, operator*(3, b).v);
}
