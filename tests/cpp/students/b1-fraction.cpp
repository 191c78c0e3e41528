#include <iostream>
#include <numeric>
#include <set>
#include <stdexcept>
class Fraction {
    long num, den;
public:
    Fraction(long n = 0, long d = 1) : num(n), den(d) {
        if (d == 0) throw std::domain_error("zero denominator");
        long g = std::gcd(n, d) * (d < 0 ? -1 : 1);
        num /= g; den /= g;
    }
    Fraction operator-() const { return {-num, den}; }
    Fraction& operator+=(const Fraction& r) { return *this = Fraction(num * r.den + r.num * den, den * r.den); }
    Fraction& operator++() { return *this += 1; }
    const Fraction operator++(int) { Fraction old(*this); ++(*this); return old; }
    explicit operator double() const { return double(num) / den; }
    friend Fraction operator/(const Fraction& a, const Fraction& b) { return Fraction(a.num * b.den, a.den * b.num); }
    friend bool operator<(const Fraction& a, const Fraction& b) { return a.num * b.den < b.num * a.den; }
    friend std::ostream& operator<<(std::ostream& o, const Fraction& f) { o << f.num; if (f.den != 1) o << '/' << f.den; return o; }
    friend std::istream& operator>>(std::istream& i, Fraction& f) {
        long n, d = 1;
        if (i >> n) { if (i.peek() == '/') { i.get(); i >> d; } f = Fraction(n, d); }
        return i;
    }
};
inline Fraction operator+(Fraction a, const Fraction& b) { return a += b; }
inline Fraction operator-(const Fraction& a, const Fraction& b) { return a + -b; }
int main() {
    std::multiset<Fraction> all;
    for (Fraction f; std::cin >> f;) all.insert(f);
    Fraction sum = std::accumulate(all.begin(), all.end(), Fraction());
    for (auto& f : all) std::cout << f << ' ';
    std::cout << "\nsum " << sum++ << " then " << sum << " = " << static_cast<double>(sum) << ", " << 1 - *all.rbegin() << ", " << all.count({1, 2}) << '\n';
    try { sum / 0; } catch (std::logic_error const& e) { std::cout << e.what() << '\n'; }
}
