#include "counter.h"
namespace {
struct Local {
  int get() { return 1; }
};
}
static int helper() { return 10; }
namespace stats {
int Counter::made = 0;
Counter global(100);
Counter::Counter(int start) : total(start) {
  made++;
  ticket();
  Shared<int>::uses++;
}
int helperOfCounter() { return helper() + Local().get(); }
}
using namespace stats;
Counter::~Counter() {}
Counter &Counter::operator+=(int n) {
  total += n * STEP;
  return *this;
}
int Counter::value() const { return total; }
int Counter::count() { return made; }
