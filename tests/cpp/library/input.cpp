#include <iomanip>
#include <iostream>
#include <limits>
#include <string>
using namespace std;

void state(const char *what) {
  cout << what << ": " << cin.good() << cin.eof() << cin.fail() << cin.bad() << '\n';
}

int main() {
  ios_base::sync_with_stdio(false);
  cin.tie(NULL);
  int n = 7;
  double x;
  char c, word[8];
  string text;
  cin >> n >> x >> c >> setw(4) >> word >> text;
  cout << n << '|' << x << '|' << c << '|' << word << '|' << text << '\n';
  getline(cin, text);
  cout << '[' << text << "]\n";
  cin >> n;
  state("letters");
  cout << n << '\n';
  n = 5;
  cin >> n;
  cout << n << '\n';
  cin.clear();
  cin.ignore(numeric_limits<streamsize>::max(), '\n');
  cout << cin.gcount() << '\n';
  cin >> n;
  state("too large");
  cin.clear();
  unsigned u;
  long long big;
  bool yes;
  cin >> u >> big >> hex >> n >> dec >> boolalpha >> yes >> ws;
  cout << u << ' ' << big << ' ' << n << ' ' << yes << ' ' << (char)cin.peek() << '\n';
  cin.getline(word, sizeof word);
  state(word);
  cin.clear();
  cin.get(word, 3).get(c).unget().putback('!');
  getline(cin, text, ';');
  cout << word << ' ' << text << '\n';
  int sum = 0;
  while (cin >> n) sum += n;
  state("end");
  cout << sum << ' ' << cin.get() << '\n';
}
