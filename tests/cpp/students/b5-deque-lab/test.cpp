#include <iostream>
#include <string>
#include "ring_buffer.hpp"
static int failures;
#define CHECK(...) do { if (!(__VA_ARGS__)) { ++failures; std::cout << __LINE__ << ": " #__VA_ARGS__ "\n"; } } while (false)
#define CHECK_THROWS(e, T) try { e; CHECK(false); } catch (const T& x) { std::cout << __FUNCTION__ << ": " << x.what() << '\n'; }
int main() {
  lab::ring_buffer<std::string> r{"delta", "bravo", "echo"};
  r.pop_front();
  r.emplace_back(20, 'a'); r.push_back("charlie"); r.push_back("foxtrot");
  std::sort(r.begin(), r.end());
  for (const auto& s : r) std::cout << s << ' ';
  CHECK(*r.rbegin() == "foxtrot");
  CHECK(std::lower_bound(r.begin(), r.end(), "c") - r.begin() == 3);
  lab::ring_buffer<int> one{1};
  one.pop_front();
  CHECK_THROWS(one.pop_front(), std::runtime_error);
  std::cout << failures << " failed" << std::endl;
}
