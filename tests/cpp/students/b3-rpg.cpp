#include <bitset>
#include <iostream>
#include <memory>
#include <string>
#include <typeinfo>
#include <vector>
#include <algorithm>
using namespace std;
enum Status { POISONED, STUNNED, SHIELDED, STATUS_COUNT };
class Party;
class Character : public enable_shared_from_this<Character> {
protected:
    const string name; int hp; mutable int looks = 0;
    weak_ptr<Character> lastAttacker;
public:
    bitset<STATUS_COUNT> status;
    Character(string n, int hp) : name(n), hp(hp) {}
    virtual ~Character() { cout << name << " leaves\n"; }
    virtual int power() const { return 1; }
    bool dead() const { return hp <= 0; }
    void attack(Character &o) { o.hp -= power() >> o.status.test(SHIELDED); o.lastAttacker = shared_from_this(); }
    string describe() const {
        auto foe = lastAttacker.lock();
        return name + " [" + string(max(hp, 0), '#') + "] " + status.to_string() + (foe ? " hit by " + foe->name : "") + " x" + char('0' + ++looks);
    }
};
struct Fighter : virtual public Character { Fighter(string n = "?") : Character(n, 9) {} int power() const { return 4; } };
struct Mage : virtual Character { Mage(string n = "?") : Character(n, 5) { status.set(SHIELDED); } int power() const { return 6; } };
struct Paladin : Fighter, Mage { Paladin(string n) : Character(n, 12) {} int power() const override { return (Fighter::power() + Mage::power()) / 2; } };
template <class T, class... Args> void enlist(vector<shared_ptr<Character>> &v, Args &&...args) { v.push_back(make_shared<T>(forward<Args>(args)...)); }
int main() {
    vector<shared_ptr<Character>> all;
    enlist<Fighter>(all, "Conan"); enlist<Mage>(all, string("Merlin")); enlist<Paladin>(all, "Uther the Lightbringer");
    all[0]->status[POISONED] = true;
    for (int round = 1; all.size() > 1; round++) {
        cout << "-- round " << round << R"( \o/ --)" << endl;
        for (size_t i = 0; i < all.size(); i++) if (!all[i]->dead()) all[i]->attack(*all[(i + 1) % all.size()]);
        all.erase(remove_if(all.begin(), all.end(), [](const shared_ptr<Character> &c) { return c->dead(); }), all.end());
        for (auto &c : all) cout << c->describe() << (dynamic_pointer_cast<Mage>(c) ? " *" : "") << (typeid(*c) == typeid(Paladin)) << c.use_count() << endl;
    }
}
