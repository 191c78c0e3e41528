#include <iostream>
#include <fstream>
#include <string.h>
#include <stdio.h>
#include <iomanip>
using namespace std;
class hotel
{
    int room_no;
    char name[30];
    long days;
  public:
    void get() { cout << "\nRoom, name, days: "; cin >> room_no; cin.get(); cin.get(name, 30); cin >> days; }
    void put() { cout << setiosflags(ios::left) << setw(6) << room_no << setw(20) << name << days * 900L << endl; }
    int room() { return room_no; }
    void extend(int n) { days += n; }
} h;
fstream fp;
void add() { fp.open("Record.dat", ios::out | ios::app | ios::binary); h.get(); fp.write((char *)&h, sizeof(hotel)); fp.close(); }
void list_all()
{
    ifstream fin("Record.dat", ios::binary);
    if (!fin.is_open()) { cout << "No records\n"; return; }
    fin.read((char *)&h, sizeof(h));
    while (!fin.eof()) { h.put(); fin.read((char *)&h, sizeof(h)); }
}
void modify(int r)
{
    fp.open("Record.dat", ios::in | ios::out | ios::binary);
    bool found = false;
    while (!found && fp.read(reinterpret_cast<char *>(&h), sizeof(hotel)))
        if (h.room() == r) {
            h.extend(2);
            int pos = (-1) * static_cast<int>(sizeof(h));
            fp.seekp(pos, ios::cur);
            fp.write((char *)&h, sizeof(h));
            found = true;
        }
    fp.close();
    if (found == false) cout << "Sorry, not found\n";
}
void remove_room(int r)
{
    ifstream fin("Record.dat", ios::in);
    ofstream fout("temp.dat", ios::out);
    while (fin.read((char *)&h, sizeof(hotel))) if (h.room() != r) fout.write((char *)&h, sizeof(hotel));
    fin.close(); fout.close();
    remove("Record.dat");
    rename("temp.dat", "Record.dat");
}
int main()
{
    int ch, r;
menu:
    cout << "\t1.Book 2.List 3.Extend 4.Leave 0.Exit\n";
    cin >> ch;
    if (ch == 1) add();
    else if (ch == 2) list_all();
    else if (ch == 3) { cin >> r; modify(r); }
    else if (ch == 4) { cin >> r; remove_room(r); }
    if (ch) goto menu;
}
