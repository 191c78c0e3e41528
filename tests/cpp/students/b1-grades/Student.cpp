#include "Student.h"
#include <numeric>
#include <sstream>
using namespace std;
Student::Student() : name("unknown") {}
Student::Student(string name, vector<int> marks) { this->name = name; this->marks = marks; }
string Student::getName() const { return name; }
double Student::average() const {
    return marks.empty() ? 0 : accumulate(marks.begin(), marks.end(), 0.0) / marks.size();
}
char Student::letter() const {
    switch (static_cast<int>(average()) / 10) {
    case 10: case 9: return 'A';
    case 8: return 'B';
    case 7: return 'C';
    default: return 'F';
    }
}
bool Student::operator<(const Student &other) const { return average() > other.average(); }
istream &operator>>(istream &in, Student &s) {
    string line, cell;
    if (!getline(in, line)) return in;
    stringstream ss(line);
    getline(ss, s.name, ',');
    s.marks.clear();
    while (getline(ss, cell, ',')) s.marks.push_back(stoi(cell));
    return in;
}
