#include "globals.h"
#include <cstdio>
#include <fstream>
#include <iomanip>
#include <iostream>
using namespace std;
vector<Contact> book;
const int WIDTH = 18;
static int shown;
void load(const string& path) {
    ifstream in(path.c_str());
    while (in.good() && in.peek() != EOF) {
        Contact c;
        string phone; int g;
        in >> c.first >> c.last >> phone >> g >> ws;
        sscanf(phone.data(), "(%hd)%ld", &c.phone.area, &c.phone.number);
        c.group = (Contact::Group)g;
        book.push_back(c);
    }
}
void save(const char* path) {
    ofstream out;
    out.open(path, ofstream::out | ofstream::trunc);
    for (unsigned i = 0; i < book.size(); i++) out << book[i].first << '\t' << book.at(i).last << " (" << book[i].phone.area << ')' << book[i].phone.number << ' ' << book[i].group << "\r\n";
}
void show(bool (*filter)(const Contact&)) {
    cout << setfill('-') << setw(WIDTH * 2) << "" << setfill(' ') << endl;
    for (Contact& c : book)
        if (!filter || filter(c)) cout << ++shown << ' ' << left << setw(WIDTH) << c.last + ", " + c.first[0] + '.' << c.phone.area << ' ' << GROUP_NAMES[c.group] << endl;
}
