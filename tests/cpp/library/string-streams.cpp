#include <iomanip>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
using namespace std;

void describe(const ios &stream) { cout << stream.eof() << stream.fail() << ' '; }

int main() {
  ostringstream out;
  out << "total " << setw(6) << fixed << setprecision(1) << 2.25 << ' ' << out.tellp();
  cout << out.str() << '\n';
  out.str("abcdef");
  out << 12;
  out.seekp(0, ios::end) << '!';
  cout << out.str() << '\n';

  stringstream both("10 x,y,,z");
  int n;
  both >> n;
  for (string field; getline(both, field, ',');) cout << '[' << field << ']';
  describe(both);
  both << "lost";
  both.clear();
  both.str("");
  both << 3.5 << ' ' << n;
  double x;
  both >> x >> n;
  describe(both);
  cout << x + n << ' ' << both.seekg(1).tellg() << ' ' << both.rdbuf() << '\n';

  for (string text : {"1e", "-", ".5.5", "+7", "1e999", "0x10"}) {
    istringstream in(text);
    in >> x;
    describe(in);
    cout << x << '\n';
  }
  istringstream("8 words") >> n;
  istringstream numbers("1 2 3"), quotes("\"a \\\"b\" c");
  ostream_iterator<int> printer(cout, ";");
  for (istream_iterator<int> at(numbers), end; at != end; ++at) *printer++ = *at * n;
  string first;
  quotes >> quoted(first);
  cout << first << string(istreambuf_iterator<char>(quotes), {}) << '\n';

  cout << (ostringstream() << 5 << first).str() << endl;
  ostringstream captured;
  streambuf *terminal = cout.rdbuf(captured.rdbuf());
  cout << "caught";
  cout.rdbuf(terminal);
  ostream alias(cout.rdbuf());
  alias << captured.str().size() << endl;
}
