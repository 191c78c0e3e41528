#include <array>
#include <bitset>
#include <iostream>
#include <utility>
#include <vector>
template <std::size_t B> class Sudoku {
    static constexpr std::size_t N = B * B;
    using Mask = std::bitset<N>;
    std::array<std::array<int, N>, N> cell{};
    std::array<Mask, N> row, col, box;
    static constexpr std::size_t boxOf(std::size_t r, std::size_t c) { return r / B * B + c / B; }
    void toggle(int r, int c, int d) { row[r].flip(d); col[c][d].flip(); box[boxOf(r, c)][d] = !box[boxOf(r, c)][d]; cell[r][c] ^= d + 1; }
public:
    unsigned long long guesses = 0ULL;
    bool solve() {
        std::pair<std::size_t, std::pair<int, int>> best{N + 1, {-1, -1}};
        auto freeAt = [this](int r, int c) { return ~(row[r] | col[c] | box[boxOf(r, c)]); };
        for (int r = 0; r < int(N); ++r) for (int c = 0; c < int(N); ++c) if (!cell[r][c]) best = std::min(best, {freeAt(r, c).count(), {r, c}});
        const auto &[r, c] = best.second;
        if (r < 0) return true;
        for (auto m = freeAt(r, c).to_ulong(); m; m &= m - 1) {
            int d = __builtin_ffs(m) - 1;
            ++guesses; toggle(r, c, d);
            if (solve()) return true;
            toggle(r, c, d);
        }
        return false;
    }
    friend std::istream &operator>>(std::istream &in, Sudoku &s) {
        char ch;
        for (unsigned i = 0; i < N * N && in >> ch; i++) if (ch != '.') s.toggle(i / N, i % N, ch - '1');
        return in;
    }
    void print() const;
};
template <std::size_t B> void Sudoku<B>::print() const { for (auto &r : cell) { for (int v : r) std::cout << v; std::cout << '\n'; } }
template <> void Sudoku<2>::print() const { for (auto &r : cell) for (int v : r) std::cout << char('A' + v - 1); std::cout << '\n'; }
template <std::size_t B> void run() { Sudoku<B> s; std::cin >> s; if (s.solve()) s.print(); std::cout << s.guesses << " guesses\n"; }
int main() { run<2>(); run<3>(); }
