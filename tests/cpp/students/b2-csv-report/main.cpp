#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <numeric>
#include <sstream>
#include <vector>
#include <algorithm>
using namespace std;
struct Sale { string region, item; int units; double price; };
static inline string trim(const string &s) {
    auto a = s.find_first_not_of(" \t\r"), b = s.find_last_not_of(" \t\r");
    return a == string::npos ? "" : s.substr(a, b - a + 1);
}
vector<string> split(const string &line, char sep = ',') {
    vector<string> out; stringstream ss(line); string cell;
    while (getline(ss, cell, sep)) out.emplace_back(trim(cell));
    return out;
}
template <typename T> string money(T v) {
    ostringstream os; os << fixed << setprecision(2) << v;
    string s = os.str();
    for (int i = (int)s.find('.') - 3; i > 0; i -= 3) s.insert(i, ",");
    return "$" + s;
}
int main() {
    fstream file;
    file.open("sales.csv", ios::in);
    if (file.fail()) return 1;
    string line; getline(file, line);
    map<string, vector<Sale>> byRegion;
    for (int n = 2; getline(file, line); n++) {
        if (line.empty() || line[0] == '#') continue;
        auto f = split(line);
        try { byRegion[f.at(0)].push_back({f[0], f.at(1), stoi(f.at(2)), stod(f.at(3))}); }
        catch (const invalid_argument &) { cout << "line " << n << ": not a number\n"; }
        catch (const out_of_range &e) { cout << "line " << n << ": " << e.what() << "\n"; }
    }
    file.close();
    ofstream report("report.txt");
    for (const auto &[region, sales] : byRegion) {
        double total = accumulate(sales.begin(), sales.end(), 0.0, [](double s, const Sale &x) { return s + x.units * x.price; });
        auto best = max_element(sales.cbegin(), sales.cend(), [](auto &a, auto &b) { return a.units < b.units; });
        string upper = region;
        transform(upper.begin(), upper.end(), upper.begin(), ::toupper);
        report << left << setw(10) << setfill('.') << upper << right << setw(16) << money(total) << ' ' << (best == sales.end() ? "-" : best->item) << '\n';
    }
    report.close();
    ifstream back("report.txt");
    char c;
    while (back.get(c)) cout << c;
}
