#pragma once
namespace stats {
class Counter {
  int total;
  static int made;

public:
  explicit Counter(int start = 0);
  virtual ~Counter();
  Counter &operator+=(int n);
  virtual int value() const;
  static int count();
};
inline int ticket() {
  static int last;
  return ++last;
}
template <class T> struct Shared {
  static int uses;
};
template <class T> int Shared<T>::uses = 0;
const int STEP = 2;
extern Counter global;
int helperOfCounter();
}
