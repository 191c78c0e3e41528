#include <iostream>
class Tally {
  int total, count;
public:
  Tally() : total(0) {}
  void add(int n) {
    total += n;
    count++; // uninitialised-read: count
  }
};
int main() {
  Tally tally;
  tally.add(3);
}
