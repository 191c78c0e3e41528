#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
using namespace std;
struct Item { string name; int quantity; double price; };
typedef map<string, Item> Stock;
void load(istream& in, Stock& stock) {
    string line;
    for (int number = 1; getline(in, line); number++) {
        if (line.empty() || line.at(0) == '#') continue;
        istringstream fields(line);
        string code; Item item;
        if (fields >> code >> item.name >> item.quantity >> item.price) stock.insert(pair<string, Item>(code, item));
        else cout << "line " << number << " skipped: " << line.substr(0, line.find_first_of(" \t")) << "\n";
    }
}
int main() {
    Stock stock;
    { ofstream more("stock.txt", ios::app); more << "D01 " << "spring " << 40 << ' ' << 0.3 << endl; }
    ifstream file("stock.txt");
    if (!file) return 1;
    load(file, stock);
    multimap<char, string> byAisle;
    double total = 0;
    cout << setiosflags(ios::fixed | ios::showpoint) << setprecision(2);
    for (Stock::iterator i = stock.begin(); i != stock.end(); i++) {
        const Item& it = i->second;
        total += it.quantity * it.price;
        byAisle.insert(make_pair(i->first[0], it.name));
        cout << i->first << setw(8) << it.name << setw(5) << it.quantity << " $" << setw(7) << it.quantity * it.price << (it.quantity < 10 ? " LOW" : "") << endl;
    }
    auto range = byAisle.equal_range('A');
    for (auto i = range.first; i != range.second; ++i) cout << i->second << ' ';
    cout << total << ' ' << stock.lower_bound("B")->first << endl;
}
