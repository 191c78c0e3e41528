#include <iostream>
#include <stdexcept>
#include <string>
using namespace std;

int main() {
  cout << to_string(-12) + to_string(34u) + to_string(1LL << 60) + ' ' + to_string(2.5) + ' ' + to_string(0.1f) + to_string('a') << '\n';
  size_t used;
  cout << stoi("  -42abc", &used) << ' ' << used << ' ' << stoi("ff", nullptr, 16) << ' ' << stoll("9007199254740993") << ' ' << stoul("-1") << '\n';
  cout << stod("1.5e3x", &used) << ' ' << used << ' ' << stof(".25") << ' ' << stod("0.000") << '\n';
  for (const char *text : {"abc", "", "3000000000", "7"}) try {
      cout << stoi(text) << '\n';
    } catch (const invalid_argument &error) {
      cout << "invalid " << error.what() << '\n';
    } catch (const out_of_range &error) {
      cout << "range " << error.what() << '\n';
    }
}
