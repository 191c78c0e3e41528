#include <iomanip>
#include <iostream>
#include <string>
#include <string_view>
using namespace std;

string_view trimmed(string_view text) {
  text.remove_prefix(text.find_first_not_of(' '));
  while (text.back() == ' ') text.remove_suffix(1);
  return text;
}

int main() {
  string line = "  key=value ";
  string_view all = trimmed(line), key = all.substr(0, all.find('='));
  string copy(key);
  copy += all.substr(3);
  cout << setw(5) << key << ' ' << copy << (copy == all) << (key < "kez") << ("key" == key) << string_view().empty() << line.find(key) << '\n';
  for (char c : trimmed(" ab ")) cout << c << key[0];
  cout << (hash<string_view>()(all) == hash<string>()(copy)) << '\n';
}
