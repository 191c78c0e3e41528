#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <string>
#include <vector>
using namespace std;
struct Observer { virtual void update(float t) = 0; virtual ~Observer() {} };
class Station {
    vector<weak_ptr<Observer>> observers;
public:
    void attach(const shared_ptr<Observer>& o) { observers.push_back(o); }
    void set(float t) {
        for (auto it = observers.begin(); it != observers.end();)
            if (auto o = it->lock()) { o->update(t); ++it; } else it = observers.erase(it);
        cout << observers.size() << " listening\n";
    }
};
class Display : public Observer, public enable_shared_from_this<Display> {
    string name;
public:
    Display(string n) : name(move(n)) {}
    ~Display() { cout << name << " off\n"; }
    void join(Station& s) { s.attach(shared_from_this()); }
    void update(float t) override { cout << name << ": " << t << "\n"; }
};
int main() {
    Station s;
    auto phone = make_shared<Display>("phone");
    shared_ptr<Display> wall(new Display("wall"));
    phone->join(s); s.attach(wall);
    map<string, function<void()>> commands{
        {"warm", [&] { s.set(25.5); }},
        {"cold", bind(&Station::set, &s, -3.0f)},
        {"drop", [&wall] { wall = nullptr; }},
    };
    for (string c : {"warm", "drop", "jump", "cold"}) {
        auto found = commands.find(c);
        if (found != commands.end()) found->second(); else cout << "unknown " << quoted(c) << "\n";
    }
    cout << phone.use_count() << endl;
}
