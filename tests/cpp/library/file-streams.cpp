#include <cstdio>
#include <fstream>
#include <iostream>
#include <memory>
#include <string>
using namespace std;

struct Record {
  int id;
  char name[6];
  double score;
};

ifstream opened(const string &name) {
  ifstream first(name), second = move(first);
  return second;
}

int main() {
  { ofstream("notes.txt") << "one 1\ntwo 2\n"; }
  ofstream more("notes.txt", ios::app);
  more << "three 3" << endl;
  ifstream in = opened("notes.txt");
  string word;
  for (int n; in >> word >> n;) cout << word << n << ' ';
  cout << in.eof() << in.tellg() << ' ';
  in.clear();
  cout << in.seekg(0, ios::end).tellg() << ' ';
  getline(in.seekg(6), word);
  cout << word << '\n' << in.rdbuf();
  in.close();
  in.open("missing.txt");
  cout << in.is_open() << !in << (bool)more << '\n';

  fstream records("records.bin", ios::in | ios::out | ios::binary | ios::trunc);
  Record record = {0, "ann", 0.5};
  for (; record.id < 3; record.id++) records.write(reinterpret_cast<char *>(&record), sizeof record);
  records.seekp(sizeof record);
  records.write((char *)&record, sizeof record);
  records.seekg(0);
  while (records.read((char *)&record, sizeof record)) cout << record.id << record.name << record.score << ' ';
  cout << records.gcount() << records.fail() << '\n';

  ostream *log = new ofstream("log.txt");
  *log << "kept";
  delete log;
  unique_ptr<istream> source = make_unique<fstream>("log.txt");
  cout << source->rdbuf() << '\n';

  cout << !dynamic_cast<ofstream *>(&cout) << !dynamic_cast<fstream *>(source.get()) << endl;
  freopen("notes.txt", "r", stdin);
  cin >> word;
  cout << word << '\n';
}
