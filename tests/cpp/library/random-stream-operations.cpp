// Seeded random reads of random text, from a string and from a file, and random formats for output.
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;

unsigned state = 1;
int below(int count) { return ((state = state * 1103515245 + 12345) >> 16) % count; }

template <class T> void extract(istream &in) {
  T value = 1;
  in >> value;
  cout << value;
}

void operate(istream &in) {
  string text = "?";
  char array[5] = "?";
  int choice = below(19);
  cout << ' ' << choice << ':';
  switch (choice) {
  case 0: return extract<int>(in);
  case 1: return extract<unsigned short>(in);
  case 2: return extract<double>(in);
  case 3: return extract<char>(in);
  case 4: return extract<bool>(in);
  case 5: in >> setw(below(4)) >> text; break;
  case 6: getline(in, text); break;
  case 7: in.getline(array, 5); break;
  case 8: in.get(array, 4); break;
  case 9: cout << in.get(); break;
  case 10: cout << in.peek(); break;
  case 11: in.ignore(below(5), ' '); break;
  case 12: in >> ws; break;
  case 13: in.read(array, 3); break;
  case 14: cout << in.tellg(); break;
  case 15: in.seekg(below(4)); break;
  case 16: in >> setbase(below(3) * 8); break;
  case 17: if (in.get() != EOF) in.unget(); break;
  default: in >> (below(3) ? skipws : noskipws);
  }
  cout << text << array << in.gcount();
}

void readAll(istream &in) {
  for (int i = 0; i < 12; i++) {
    operate(in);
    cout << '/' << in.rdstate();
    if (below(3)) in.clear();
  }
  cout << '\n';
}

int main() {
  const char *pieces[] = {"0", "12", "70000", "-", "+", ".", "e", "x", "ab", " ", " ", "\n"};
  for (int round = 0; round < 60; round++) {
    string text = "    ";
    for (int i = below(9); i > 0; i--) text.insert(below(2) ? 0 : text.size(), pieces[below(12)]);
    istringstream fromText(text);
    readAll(fromText);
    ofstream("text.txt") << text;
    ifstream fromFile("text.txt");
    readAll(fromFile);
  }
  const double reals[] = {0, -0.5, 1234.5678, 1e-7, 999999.5, 1e22, 1 / 0.0};
  for (int round = 0; round < 150; round++) {
    ostringstream out;
    out.flags(ios::fmtflags(below(32768)));
    out.precision(below(9));
    out.fill('_');
    int width = below(14), number = below(3) ? below(2000) - 1000 : 0;
    out << setw(width) << number << ' ' << setw(width) << (unsigned long)number << ' ' << setw(width) << reals[below(7)];
    out << ' ' << setw(width) << (number > 0) << setw(width) << "text";
    cout << out.str() << '\n';
  }
}
