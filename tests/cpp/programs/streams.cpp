#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;
struct Point {
  int x, y;
};
istream &operator>>(istream &in, Point &p) {
  char comma;
  return in >> p.x >> comma >> p.y;
}
ostream &operator<<(ostream &out, const Point &p) { return out << '(' << p.x << ", " << p.y << ')'; }
int main() {
  string name;
  getline(cin, name);
  Point p;
  ostringstream all;
  while (cin >> p) all << p;
  cout << "Hello, " + name << ": " << all.str() << endl;
  cout << setw(6) << 42 << left << setfill('.') << setw(6) << "ab" << fixed << setprecision(2) << 3.14159
       << ' ' << boolalpha << cin.eof() << ' ' << hex << 255 << '\n';
}
