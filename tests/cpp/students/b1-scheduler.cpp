#include <deque>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <vector>
#include <algorithm>
using namespace std;
enum State { NEW, READY, DONE };
struct Process {
    string name; int arrival, burst, left, finish; State state;
    Process(string n, int a, int b) : name(n), arrival(a), burst(b), left(b), finish(0), state(NEW) {}
};
string clockText(int t) { ostringstream o; o << setw(2) << setfill('0') << t / 60 << ':' << setw(2) << t % 60; return o.str(); }
int main() {
    const int QUANTUM = 20;
    vector<Process> ps;
    ps.reserve(4);
    ps.emplace_back("edit", 0, 53); ps.emplace_back("cc", 10, 17); ps.emplace_back("ld", 15, 68); ps.emplace_back("sh", 70, 24);
    deque<Process*> ready;
    int now = 0;
    auto admit = [&]() { for (Process& p : ps) if (p.state == NEW && p.arrival <= now) { p.state = READY; ready.push_back(&p); } };
    admit();
    while (!all_of(ps.cbegin(), ps.cend(), [](Process const& p) { return p.state == DONE; })) {
        Process* p = ready.front(); ready.pop_front();
        int run = min(QUANTUM, p->left);
        cout << "|" << clockText(now) << " " << p->name;
        now += run; p->left -= run;
        admit();
        if (p->left) ready.push_back(p); else p->state = DONE, p->finish = now;
    }
    float wait = 0;
    for_each(ps.begin(), ps.end(), [&wait](Process& p) { wait += p.finish - p.arrival - p.burst; });
    cout << "|\nAverage wait " << setprecision(4) << wait / ps.size() << endl;
}
