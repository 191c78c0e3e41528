#include <cstdio>
int value = 1;
namespace outer {
int value = 2;
int get();
namespace inner {
int value = 3;
int all() { return ::value * 100 + outer::value * 10 + value; }
}
inline namespace v2 {
int version() { return 2; }
}
}
namespace outer::deep {
struct Point {
  int x;
};
int length(Point p) { return p.x; }
Point operator+(Point a, Point b) { return {a.x + b.x}; }
extern int later;
}
int outer::get() { return value; }
int outer::deep::later = value;
namespace {
int hidden = 7;
}
namespace left {
void f(int) { puts("left"); }
}
namespace right {
void f(double) { puts("right"); }
}
namespace both {
using namespace left;
using right::f;
}
namespace oi = outer::inner;
extern "C" {
int plain(int n) { return n + 1; }
}
int main() {
  printf("%d %d %d %d %d\n", oi::all(), outer::get(), outer::version(), hidden, outer::deep::later);
  outer::deep::Point p{4};
  printf("%d %d\n", length(p + p), plain(1));
  {
    using outer::value;
    printf("%d\n", value);
  }
  both::f(1);
  using namespace left;
  using namespace right;
  f(1);
  f(1.0);
  std::printf("%d\n", value);
}
