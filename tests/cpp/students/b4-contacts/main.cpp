#include <algorithm>
#include <iostream>
#include <strings.h>
#include "globals.h"
using namespace std;
const char* GROUP_NAMES[] = {"family", "work", "other"};
static int shown = 100;
struct ByName {
    bool operator()(Contact const& a, Contact const& b) { return strcasecmp(a.last.c_str(), b.last.c_str()) < 0; }
} byName;
int main(void) {
    load("contacts.txt");
    for (char op; cout << "> ", cin >> op && op != 'q'; shown++) {
        string name;
        switch (op) {
        case 'a': book.push_back(Contact{"", "", {555, 1234567}}); cin >> book.back().first >> book.back().last; break;
        case 'd':
            cin >> name;
            for (auto it = book.begin(); it != book.end();) if (it->last.compare(0, name.size(), name) == 0) it = book.erase(it); else ++it;
            break;
        case 's': sort(book.begin(), book.end(), byName); [[fallthrough]];
        case 'l': show(); break;
        case 'w': show([](const Contact& c) { return c.group == Contact::WORK; }); break;
        case 'r': save("contacts.txt"); vector<Contact>().swap(book); load("contacts.txt"); break;
        }
    }
    cout << shown << ' ' << WIDTH << endl;
}
