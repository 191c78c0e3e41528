#include <iostream>
#include <iomanip>
#include <string>
#include <vector>
#include <map>
using namespace std;
class Machine;
class State {
public:
    virtual void coin(Machine *, int) { cout << "Coin returned" << endl; }
    virtual void choose(Machine *, char) = 0;
    virtual ~State() {}
};
struct Slot { string name; int price, stock; };
class Machine {
    State *state;
public:
    int credit;
    map<char, Slot> slots;
    Machine();
    ~Machine() { delete state; }
    void become(State *s) { delete state; state = s; }
    void coin(int v) { state->coin(this, v); }
    void choose(char c) { state->choose(this, c); }
};
class Idle : public State { void coin(Machine *m, int v); void choose(Machine *, char) { cout << "Pay first" << endl; } };
class Paying : public State {
    void coin(Machine *m, int v) { m->credit += v; }
    void choose(Machine *m, char c) {
        Slot &s = m->slots[c];
        if (s.stock <= 0 || s.price > m->credit) { cout << (s.name.empty() ? "No such slot" : !s.stock ? "Sold out" : "Need " + to_string(s.price - m->credit)) << endl; return; }
        s.stock--;
        cout << s.name << ", change:";
        static const int coins[] = {25, 10, 5};
        int left = m->credit - s.price;
        for (const int &v : coins) for (; left >= v; left -= v) cout << ' ' << v << "c";
        cout << endl;
        m->credit = 0;
        m->become(new Idle);
    }
};
void Idle::coin(Machine *m, int v) { m->credit = v; m->become(new Paying()); }
Machine::Machine() : state(new Idle), credit() { slots['A'] = {"Cola", 65, 1}; slots.insert({'B', {"Water", 40, 2}}); slots['C'] = Slot{"Gum", 15}; }
int main() {
    Machine m;
    typedef void (Machine::*Action)(int);
    Action pay = &Machine::coin;
    while (cin >> ws, cin.peek() != EOF) {
        int v;
        if (isdigit(cin.peek()) && cin >> v) (m.*pay)(v); else m.choose(toupper(cin.get()));
    }
    for (pair<const char, Slot> &p : m.slots) cout << p.first << setw(7) << p.second.name << setw(3) << p.second.stock << endl;
}
