#include <iostream>
#include <string>
using namespace std;

int main() {
  string s;
  for (size_t last = 0; s.size() < 300; s += 'x')
    if (s.capacity() != last) cout << (last = s.capacity()) << ' ';
  string copy = s, exact(20, 'y'), assigned, reserved;
  assigned = exact;
  reserved.reserve(100);
  reserved.reserve(101);
  cout << copy.capacity() << ' ' << exact.capacity() << ' ' << assigned.capacity() << ' ' << reserved.capacity() << '\n';
  cout << (exact + exact).capacity() << ' ' << (exact + "z").capacity() << ' ' << ("z" + exact).capacity() << '\n';
  s.clear();
  cout << s.capacity() << ' ';
  s.shrink_to_fit();
  assigned = move(copy);
  cout << s.capacity() << ' ' << assigned.capacity() << ' ' << copy.capacity() << copy.size() << '\n';
}
