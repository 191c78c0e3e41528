#include <iostream>
#include <iomanip>
#include <sstream>
#include <vector>
#include <algorithm>
#include <exception>
class BadDate : public std::exception {
    std::string msg;
public:
    explicit BadDate(const std::string &m) : msg("bad date: " + m) {}
    virtual const char *what() const noexcept override { return msg.c_str(); }
};
class Date {
    unsigned short d : 5, m : 4;
    int y;
    static constexpr int DAYS[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    mutable int printed = 0;
    int length() const { return DAYS[m - 1] + (m == 2 && y % 4 == 0); }
public:
    Date(int d = 1, int m = 1, int y = 1970);
    static Date parse(const std::string &s) {
        int d, m, y; char a, b;
        if (!(std::istringstream(s) >> d >> a >> m >> b >> y)) throw BadDate(s);
        return Date(d, m, y);
    }
    Date &operator++() { if (d == length()) { d = 1; if (++m > 12) m = 1, ++y; } else d++; return *this; }
    Date operator+(int n) const { Date r = *this; while (n-- > 0) ++r; return r; }
    operator std::string() const { std::stringstream s; s << std::setfill('0') << y << '-' << std::setw(2) << m << '-' << std::setw(2) << d; printed++; return s.str(); }
    bool operator<(const Date &o) const { return std::string(*this) < (std::string)o; }
};
Date::Date(int d, int m, int y) : d(d), m(m), y(y) { if (m < 1 || m > 12 || d > length()) throw BadDate(std::to_string(d) + "/" + std::to_string(m)); }
int main() {
    std::vector<Date> all(1);
    for (auto s : {"28/2/2024", "30/2/2023", "soon", "25/12/1999"})
        try { all.insert(all.begin(), Date::parse(s) + 10); } catch (std::exception &e) { std::cout << e.what() << std::endl; }
    std::sort(all.begin(), all.end());
    for (std::string s : all) std::cout << s << std::endl;
}
