#include <algorithm>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>
#include <vector>
using namespace std;
struct Team {
    string name; unsigned won{}, drawn{}, lost{}; int scored{}, conceded{};
    auto points() const { return 3 * won + drawn; }
    auto key() const { return make_tuple(points(), scored - conceded, scored); }
};
struct Match { string home, away; int h, a; };
istream &operator>>(istream &is, Match &m) { char dash; return is >> quoted(m.home) >> m.h >> dash >> m.a >> quoted(m.away); }
template <class T> struct Column { const char *title; int width; T Team::*field; };
struct Rule { char c; int n; friend ostream &operator<<(ostream &os, const Rule &r) { fill_n(ostreambuf_iterator<char>(os), r.n, r.c); return os; } };
int main(int argc, char **argv) {
    string path = argc == 2 ? argv[1] : "results.txt";
    ifstream in{path};
    if (in.bad() || !in.is_open()) { perror(path.c_str()); return -1; }
    const vector<Match> matches(istream_iterator<Match>{in}, {});
    map<string, Team> teams;
    auto record = [&teams](const string &n, int f, int a) {
        auto [it, fresh] = teams.try_emplace(n);
        Team &t = it->second;
        if (fresh) t.name = n;
        ++(f > a ? t.won : f < a ? t.lost : t.drawn);
        t.scored += f, t.conceded += a;
    };
    for (auto const &m : matches) record(m.home, m.h, m.a), record(m.away, m.a, m.h);
    vector<reference_wrapper<const Team>> table;
    for (auto &p : teams) table.push_back(cref(p.second));
    stable_sort(begin(table), end(table), [](const Team &a, const Team &b) { return a.key() > b.key(); });
    const Column<unsigned> columns[] = {{"W", 3, &Team::won}, {"D", 3, &Team::drawn}, {"L", 3, &Team::lost}};
    ios saved(nullptr);
    saved.copyfmt(cout);
    cout << setw(16) << left << "Team" << right;
    for (auto c : columns) cout << setw(c.width) << c.title;
    cout << '\n' << Rule{'-', 34} << '\n';
    for (const Team &t : table) {
        cout << left << setw(16) << t.name.substr(0, 15) << right;
        for (auto c : columns) cout << setw(c.width) << t.*c.field;
        cout << showpos << setw(5) << get<1>(t.key()) << noshowpos << setw(4) << t.points() << '\n';
    }
    cout.copyfmt(saved);
    auto draws = partition_point(table.begin(), table.end(), [](const Team &t) { return t.points() > 2; });
    cout << distance(table.begin(), draws) << ' ' << table.front().get().name << endl;
}
