#include <fstream>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <set>
#include <sstream>
#include <stack>
#include <vector>
#include <algorithm>
using namespace std;
struct City;
struct Leg { City *to; double cost; int minutes; };
struct City { string name; list<Leg> legs; bool onPath = false; };
struct Plan {
    vector<string> stops; double cost = 0; int minutes = 0;
    string str() const { stringstream s; for (size_t i = 0; i < stops.size(); i++) s << (i ? " -> " : "") << stops[i]; s << ". Time: " << minutes << " Cost: " << fixed << setprecision(2) << cost; return s.str(); }
};
class Planner {
    map<string, City> cities;
    City *city(const string &n) { cities[n].name = n; return &cities[n]; }
public:
    explicit Planner(istream &&in) {
        int n; in >> n; in.ignore();
        for (string a, b; n-- > 0;) {
            Leg l; char bar;
            getline(in, a, '|'); getline(in, b, '|');
            (in >> l.cost >> bar >> l.minutes).ignore(2, '\n');
            l.to = city(b); city(a)->legs.push_back(l);
            l.to = city(a); city(b)->legs.push_back(l);
        }
    }
    vector<Plan> plans(const string &from, const string &to) {
        vector<Plan> found;
        struct Frame { City *at; list<Leg>::const_iterator next; Plan plan; };
        stack<Frame> s;
        s.push({city(from), city(from)->legs.cbegin(), {{from}}});
        while (!s.empty()) {
            Frame &f = s.top();
            f.at->onPath = true;
            if (f.at->name == to) found.push_back(f.plan);
            if (f.at->name == to || f.next == f.at->legs.end()) { f.at->onPath = false; s.pop(); continue; }
            const Leg &l = *f.next++;
            if (l.to->onPath) continue;
            s.push(Frame{l.to, l.to->legs.begin(), f.plan});
            s.top().plan.stops.push_back(l.to->name); s.top().plan.cost += l.cost; s.top().plan.minutes += f.plan.minutes * 0 + l.minutes;
        }
        return found;
    }
};
int main() {
    Planner p(ifstream("flights.dat"));
    for (string from, to, by; getline(getline(getline(cin, from, '|'), to, '|'), by);) {
        vector<Plan> all = p.plans(from, to);
        sort(all.begin(), all.end(), [&by](Plan const &a, Plan const &b) -> bool { if (by == "T") return a.minutes < b.minutes; else return a.cost < b.cost; });
        cout << from << ", " << to << (all.empty() ? ": no flights" : "") << endl;
        for (int i = 0; i < min<int>(2, all.size()); i++) cout << "Path " << i + 1 << ": " << all[i].str() << endl;
    }
}
