#include <algorithm>
#include <fstream>
#include <iomanip>
#include "Student.h"
using namespace std;
int main() {
    ifstream fin("marks.csv");
    if (!fin.is_open()) { cerr << "Cannot open file" << endl; return 1; }
    vector<Student> all;
    Student s;
    while (fin >> s) all.push_back(s);
    fin.close();
    all.push_back(Student("Late Joiner", {50, 61}));
    sort(all.begin(), all.end());
    ofstream fout;
    fout.open("report.txt", ios::out | ios::trunc);
    fout << fixed << showpoint << setprecision(1);
    for (vector<Student>::const_iterator it = all.begin(); it != all.end(); ++it)
        fout << setfill('.') << left << setw(16) << it->getName() << right << setw(6) << it->average() << ' ' << (*it).letter() << endl;
    fout.close();
    ifstream back("report.txt");
    cout << back.rdbuf();
}
