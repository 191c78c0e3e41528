#include <iostream>
#include <array>
#include <climits>
using namespace std;
enum class Cell : char { Empty = '.', X = 'X', O = 'O' };
struct Move { int r = -1, c = -1, score = 0; };
class Board {
    Cell g[3][3];
public:
    Board() { for (auto& row : g) fill(begin(row), end(row), Cell::Empty); }
    Cell& at(int r, int c) { return g[r][c]; }
    bool wins(Cell p) const {
        static const int L[8][3] = {{0,1,2},{3,4,5},{6,7,8},{0,3,6},{1,4,7},{2,5,8},{0,4,8},{2,4,6}};
        for (const auto& l : L) { bool all = true; for (int k : l) all &= g[k / 3][k % 3] == p; if (all) return true; }
        return false;
    }
    void print() const { for (auto& row : g) { for (Cell c : row) cout << static_cast<char>(c); cout << '\n'; } }
};
Move best(Board b, Cell me) {
    Cell other = me == Cell::X ? Cell::O : Cell::X;
    if (b.wins(other)) return {-1, -1, -1};
    Move m{-1, -1, INT_MIN};
    for (int i = 0; i < 9; i++) {
        Cell& c = b.at(i / 3, i % 3);
        if (c != Cell::Empty) continue;
        c = me;
        int s = -best(b, other).score;
        c = Cell::Empty;
        if (s > m.score) m = Move{i / 3, i % 3, s};
    }
    return m.r < 0 ? Move() : m;
}
int main() {
    Board b;
    b.at(0, 0) = b.at(2, 2) = Cell::X; b.at(1, 1) = b.at(0, 2) = Cell::O;
    for (Cell turn = Cell::X;; turn = turn == Cell::X ? Cell::O : Cell::X) {
        const Move m = best(b, turn);
        if (m.r == -1) break;
        b.at(m.r, m.c) = turn;
    }
    b.print();
    cout << (b.wins(Cell::X) ? "X wins" : b.wins(Cell::O) ? "O wins" : "Draw") << endl;
}
