#include <ctime>
#include <iomanip>
#include <iostream>
#include <sstream>
using namespace std;

void show(const char *text, const char *format) {
  tm time = {};
  istringstream in(text);
  if (in >> get_time(&time, format)) cout << put_time(&time, "%F %T");
  cout << " state " << in.rdstate() << '\n';
}

int main() {
  show(" 2024-02-29 23:05:09 rest", "%Y-%m-%d %T");
  show("7/4/76", "%D");
  show("20011231", "%Y%m%d");
  show("Mon 3 march 1997, 8:30", "%a %d %b %Y, %R");
  show("2024-13-01 ", "%Y-%m-%d");
  show("2024/01/01", "%Y-%m-%d");
}
