#include <array>
#include <cassert>
#include <iomanip>
#include <iostream>
#include <optional>
#include <set>
#include <sstream>
#include <tuple>
using namespace std;
class Date {
    friend ostream &operator<<(ostream &, const Date &);
    friend istream &operator>>(istream &, Date &);
public:
    Date(int m = 1, int d = 1, int y = 1900) : month(m), day(d), year(y) {}
    Date &operator++() { if (++day > length()) { day = 1; if (++month > 12) month = 1, ++year; } return *this; }
    const Date operator++(int) { Date t = *this; ++(*this); return t; }
    Date operator+(unsigned n) const { Date t(*this); while (n--) t++; return t; }
    bool operator<(const Date &o) const { return make_tuple(year, month, day) < make_tuple(o.year, o.month, o.day); }
    explicit operator string() const { return names[month - 1] + " " + to_string(day) + ", " + to_string(year); }
    static optional<Date> parse(const string &s) { istringstream in(s); Date d; if (in >> d) return d; return nullopt; }
private:
    int month, day, year;
    static const array<int, 13> days;
    static const string names[];
    int length() const { return days[month] + (month == 2 && (year % 400 == 0 || (year % 100 && !(year % 4)))); }
};
const array<int, 13> Date::days = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
const string Date::names[] = {"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"};
ostream &operator<<(ostream &out, const Date &d) {
    char old = out.fill('0');
    out << d.year << '-' << setw(2) << d.month << '-' << setw(2) << d.day;
    out.fill(old);
    return out;
}
istream &operator>>(istream &in, Date &d) {
    char a, b;
    if (in >> d.month >> a >> d.day >> b >> d.year && (a != '/' || b != '/' || d.month > 12 || d.day > d.length())) in.setstate(ios_base::failbit);
    return in;
}
int main() {
    set<Date> all;
    for (const auto &text : {"2/28/2024"s, "12/31/1999"s, "2/29/2023"s, "soon"s}) {
        auto d = Date::parse(text);
        if (!d.has_value()) { cout << quoted(text) << " is invalid\n"; continue; }
        all.insert(*d); all.insert(d.value() + 1);
    }
    assert(all.size() == 4 && "two dates each");
    for (auto i = all.rbegin(); i != all.rend(); ++i) cout << *i << "  " << static_cast<string>(*i) << endl;
}
