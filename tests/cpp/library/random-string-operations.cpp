// Seeded random operations on two strings. Each line digests all that the operations so far could show.
#include <iostream>
#include <stdexcept>
#include <string>
using namespace std;

unsigned state = 1, digest;
size_t below(size_t count) { return ((state = state * 1103515245 + 12345) >> 16) % count; }
void see(size_t value) { digest = digest * 31 + value; }

void operate(string &s, string &t) {
  size_t at = below(s.size() + 2), count = below(24);
  char c = "abc "[below(4)];
  switch (below(26)) {
  case 0: s += t.substr(0, count); break;
  case 1: s.push_back(c); break;
  case 2: s.append(count, c); break;
  case 3: s.insert(at, t, 0, count); break;
  case 4: s.insert(at, count, c); break;
  case 5: s.erase(at, count); break;
  case 6: s.replace(at, count, "cab"); break;
  case 7: s.replace(at, 2, s, 0, count); break;
  case 8: s.resize(count, c); break;
  case 9: s.reserve(count * 3); break;
  case 10: s.shrink_to_fit(); break;
  case 11: s.swap(t); break;
  case 12: s = t; break;
  case 13: s = move(t); break;
  case 14: s = s.substr(at) + c; break;
  case 15: s = c + t.substr(0, count); break;
  case 16: s = "ab" + s.substr(at, count) + t.substr(0, count); break;
  case 17: s = s + t.substr(0, count); break;
  case 18: s.assign(s.c_str() + (at < s.size() ? at : 0)); break;
  case 19: s.assign(t.rbegin(), t.rend()); break;
  case 20: see(s.find(t.substr(0, count % 3), at)), see(s.rfind("ab", at)), see(s.rfind(c)); break;
  case 21: see(s.find_first_of("b ", at)), see(s.find_last_not_of(t, at)), see(s.find_first_not_of(c, at)); break;
  case 22: see(s < t), see(s.compare(at, count, t) > 0); break;
  case 23: s.at(at) = c; break;
  case 24: s = to_string(state) + to_string(-(long)state * 1000000); break;
  default: s.clear();
  }
}

int main() {
  string both[2];
  for (int round = 1; round <= 3000; round++) {
    size_t first = below(2);
    try {
      operate(both[first], both[1 - first]);
    } catch (const out_of_range &error) {
      see(hash<string>()(error.what()));
    }
    for (const string &each : both) see(hash<string>()(each)), see(each.capacity());
    if (round % 100 == 0) cout << digest << ' ' << both[0] << '\n';
  }
}
