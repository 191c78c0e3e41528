#include <algorithm>
#include <iostream>
#include <string>
using namespace std;

int main() {
  string s = "hello", t(3, 'x'), u(s, 1, 3), v{'a', 'b'}, w(s.rbegin(), s.rend()), empty;
  cout << s + ' ' + t + "-" + u << ' ' << '<' + v << ' ' << "<" + w << empty.empty() << sizeof s << '\n';
  s += ", world";
  s.push_back('!');
  s.insert(0, ">> ").insert(s.size(), 2, '?').append(" and more", 4).append(t, 1, 1);
  cout << s << ' ' << s.length() << s.front() << s.back() << s[3] << s.at(4) << (int)s[s.size()] << '\n';
  s.erase(0, 3).replace(0, 5, "goodbye").pop_back();
  s.erase(s.begin() + 1);
  s.erase(remove(s.begin(), s.end(), '?'), s.end());
  s.insert(s.begin(), '#');
  cout << s << '|' << s.substr(2, 3) << '|' << s.substr(s.size()) << "|\n";
  cout << s.find("o") << ' ' << s.find('o', 3) << ' ' << s.rfind('o') << ' ' << (s.find(t) == string::npos) << ' ' << s.find("") << ' '
       << s.find_first_of(" ,") << ' ' << s.find_last_of("aeiou") << ' ' << s.find_first_not_of("#g") << ' ' << s.find_last_not_of("dn") << ' ' << s.find('z') << '\n';
  cout << (u < t) << (u == "ell") << ("b" > v) << (v != v) << (v <= "ab") << ' ' << v.compare("abcd") << ' ' << (u.compare(t) < 0) << s.compare(1, 2, "go") << '\n';
  for (char &c : u) c = toupper(c);
  sort(w.begin(), w.end());
  swap(u, w);
  t = 'q';
  v.resize(4, '.');
  v += v;
  cout << u << w << t << v << ' ' << v.assign(2, 'z').c_str() << '\n';
  string zero("a\0b", 3), moved = move(s);
  cout << zero.size() << (zero < string("a\0c", 3)) << s.size() << moved << ' ' << hash<string>()(moved) << ' ' << hash<string>()("") << '\n';
}
