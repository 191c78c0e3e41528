#include <iomanip>
#include <iostream>
using namespace std;

struct Both {
  operator int() const { return 4; }
  operator string() const { return "four"; }
};

void forgotten() {}
ostream &tab(ostream &out) { return out << '\t'; }

int main() {
  cout << 1 << ' ' << -2L << ' ' << 3u << ' ' << 18446744073709551615ULL << ' ' << (short)-4 << ' ' << 'c' << (unsigned char)65 << endl;
  cout << 3.14159265 << ' ' << 1e6 << ' ' << 123456.0 << ' ' << 0.00001 << ' ' << 2.5f << ' ' << 1.0L / 4 << ' ' << -0.0 << '\n';
  cout << true << boolalpha << ' ' << false << noboolalpha << tab << nullptr << tab << (void *)0 << '\n';
  cout << hex << 255 << ' ' << -1 << ' ' << (short)-1 << showbase << uppercase << ' ' << 255 << ' ' << 0 << oct << ' ' << 8 << '\n';
  cout << dec << noshowbase << nouppercase << showpos << 5 << ' ' << 5u << ' ' << 0.5 << noshowpos << '\n';
  cout << setw(6) << 42 << '|' << left << setw(6) << "ab" << '|' << setfill('*') << setw(4) << 'x' << '|';
  cout << internal << setw(7) << -12 << '|' << setw(7) << showbase << hex << 26 << dec << right << setfill(' ') << "|\n";
  cout << fixed << setprecision(2) << 2.675 << ' ' << 0.125 << ' ' << 1e15 << ' ' << setprecision(0) << 2.5 << '\n';
  cout << scientific << setprecision(3) << 12345.678 << ' ' << hexfloat << 1.5 << defaultfloat << ' ' << 12345.678 << showpoint << ' ' << 2.0 << '\n';
  ios::fmtflags saved = cout.flags();
  cout.setf(ios::fixed, ios::floatfield);
  cout.unsetf(ios::showpoint);
  cout << cout.precision(1) << ' ' << 9.99 << ' ' << saved << '\n';
  cout.flags(saved);
  cout.width(5);
  cout.fill('0');
  cout << 7 << 7 << setbase(16) << 31 << setbase(10) << setiosflags(ios::left) << setw(3) << 1 << resetiosflags(ios::left) << '\n';
  cout << Both() << forgotten << endl;
  cout.put('a').write("bcdef", 3) << flush << ' ' << quoted("say \"hi\"") << endl;
}
