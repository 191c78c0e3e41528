#include <cstdio>
#include "counter.h"
namespace {
struct Local {
  int n = 2;
  int get() { return n; }
};
}
static int helper() { return 20; }
struct Negated : stats::Counter {
  int value() const override { return -Counter::value(); }
};
int main() {
  Negated n;
  stats::Counter &c = n;
  c += 3;
  stats::global += stats::STEP;
  printf("%d %d %d %d %d\n", c.value(), stats::global.value(), c.count(), stats::ticket(),
         stats::Shared<int>::uses);
  printf("%d %d\n", helper() + Local().get(), stats::helperOfCounter());
}
