#include <iostream>
#include <map>
#include <utility>
class Sparse {
    std::map<std::pair<int, int>, double> cells;
public:
    class Proxy {
        Sparse &m; std::pair<int, int> at;
    public:
        Proxy(Sparse &m, int r, int c) : m(m), at(r, c) {}
        Proxy &operator=(double v) { if (v == 0) m.cells.erase(at); else m.cells[at] = v; return *this; }
        Proxy &operator=(const Proxy &p) { return *this = static_cast<double>(p); }
        Proxy &operator+=(double v) { return operator=(*this + v); }
        operator double() const { auto i = m.cells.find(at); return i == m.cells.end() ? 0. : i->second; }
    };
    struct Row { Sparse &m; int r; Proxy operator[](int c) { return {m, r, c}; } };
    Row operator[](int r) { return {*this, r}; }
    auto begin() const { return cells.begin(); }
    auto end() const { return cells.end(); }
    Sparse transposed() const { Sparse t; for (const auto &[at, v] : *this) t[at.second][at.first] = v; return t; }
    bool operator==(const Sparse &o) const { return cells == o.cells; }
};
int main() {
    Sparse m;
    m[0][1000] = 2.5; m[7][3] = m[0][1000]; m[7][3] += -2.5; m[4][4] = m[0][1000] * m[0][1000] + 1;
    for (auto &c : m.transposed()) std::cout << c.first.first << ',' << c.first.second << '=' << c.second << '\n';
    std::cout << m[1][1] << std::boolalpha << (m[4][4] > 7) << (m == m.transposed().transposed()) << std::endl;
}
