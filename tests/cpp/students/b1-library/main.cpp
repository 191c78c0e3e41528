#include <iostream>
#include <limits>
#include "Library.hpp"
using namespace std;
static int readInt(const string& prompt) {
    int v;
    while (cout << prompt, !(cin >> v)) {
        cin.clear();
        cin.ignore(numeric_limits<streamsize>::max(), '\n');
        cout << "Numbers only!\n";
    }
    return v;
}
int main() {
    Library& lib = Library::instance();
    int choice;
    do {
        choice = readInt("1 add, 2 borrow, 3 remove, 4 list, 0 quit: ");
        switch (choice) {
        case 1: { string t; getline(cin >> ws, t); lib.add(t); break; }
        case 2: if (Book* b = lib.find(readInt("id: "))) b->status = Status::Borrowed; else cout << "No such book\n"; break;
        case 3: cout << (lib.remove(readInt("id: ")) ? "Removed" : "Not found") << endl; break;
        case 4: lib.list(); break;
        }
    } while (choice != 0);
    cout << operations << " changes" << endl;
}
