#include <iostream>
#include <map>
#include <memory>
#include <sstream>
#include <iomanip>
#include <vector>
using namespace std;
class Money {
    long long cents;
public:
    constexpr Money(long long c = 0) noexcept : cents(c) {}
    Money &operator+=(const Money &m) & { cents += m.cents; return *this; }
    template <class N> friend Money operator*(const Money &m, N k);
    string str() const;
};
template <class N> Money operator*(const Money &m, N k) { return Money(static_cast<long long>(m.cents * k + 0.5)); }
inline string Money::str() const { char buf[32]; snprintf(buf, sizeof buf, "%lld.%02lld", cents / 100, cents % 100); return buf; }
class Drink {
public:
    virtual ~Drink() = 0;
    virtual string name() const = 0;
    virtual Money cost() const = 0;
};
Drink::~Drink() {}
template <int Price> struct Plain : Drink {
    string label;
    Plain(string l) : label(l) {}
    string name() const override { return label; }
    Money cost() const override { return Price; }
};
struct Extra : Drink {
    unique_ptr<Drink> inner; string what;
    Extra(unique_ptr<Drink> &&d, const string &w) : inner(move(d)), what(w) {}
    string name() const override { return inner->name().append(" + ").append(what); }
    Money cost() const override { Money m = inner->cost(); return m += 35; }
};
class Factory {
    typedef Drink *(*Maker)(const string &);
    static map<string, Maker> &registry() { static map<string, Maker> r; return r; }
    template <class T> static Drink *make(const string &s) { return new T(s); }
public:
    template <class T> static bool enrol(const string &key) { return registry().insert(pair<string, Maker>(key, &make<T>)).second; }
    static unique_ptr<Drink> create(const string &key) { return unique_ptr<Drink>(registry().at(key)(key)); }
};
static bool enrolled = Factory::enrol<Plain<250>>("tea") && Factory::enrol<Plain<399>>("latte");
int main() {
    Money total;
    string line;
    while (getline(cin, line)) {
        stringstream ss;
        ss << line;
        int qty; string word;
        if (!(ss >> qty)) { qty = 1; ss.clear(); }
        ss >> word;
        try {
            auto d = Factory::create(word);
            while (!ss.eof()) { ss >> word; d.reset(new Extra(move(d), word)); }
            cout << qty << " x " << left << setw(28) << d->name() << right << setw(7) << (d->cost() * qty).str() << endl;
            total += d->cost() * qty;
        } catch (...) { try { throw; } catch (out_of_range &e) { cout << "no " << word << " (" << e.what() << ")\n"; } }
    }
    cout << "with tax " << (total * 1.0825).str() << endl;
}
