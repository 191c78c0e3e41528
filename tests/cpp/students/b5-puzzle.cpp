#include <array>
#include <iostream>
#include <map>
#include <memory>
#include <queue>
#include <set>
#include <stack>
using namespace std;
typedef array<array<char, 3>, 2> Board;
enum class Move { Up, Down, Left, Right, None };
Move &operator++(Move &m) { return m = Move(int(m) + 1); }
const map<Move, pair<int, int>> DELTA = {{Move::Up, {-1, 0}}, {Move::Down, {1, 0}}, {Move::Left, {0, -1}}, {Move::Right, {0, 1}}};
struct State {
    Board b; int g; Move via; shared_ptr<const State> parent;
    int h() const { int d = 0; for (int i = 0; i < 6; i++) if (int t = b[i / 3][i % 3]) d += abs((t - 1) / 3 - i / 3) + abs((t - 1) % 3 - i % 3); return d; }
    struct Worse { template <class P> bool operator()(const P &a, const P &b) const { return a->g + a->h() > b->g + b->h(); } };
};
int main() {
    Board start;
    for (auto &row : start) for (auto &c : row) { int x; cin >> x; c = x; }
    priority_queue<shared_ptr<State>, deque<shared_ptr<State>>, State::Worse> open;
    set<Board> closed;
    open.emplace(new State{start, 0, Move::None, nullptr});
    while (open.top()->h()) {
        auto s = open.top(); open.pop();
        if (closed.emplace(s->b).second == false) continue;
        int r = 0, c = 0;
        while (s->b.at(r).at(c)) if (++c == 3) c = 0, r++;
        for (Move m = Move::Up; m < Move::None; ++m) {
            unsigned y = r + DELTA.at(m).first, x = c + DELTA.find(m)->second.second;
            if (y >= 2 || x >= 3) continue;
            auto n = make_shared<State>(State{s->b, s->g + 1, m, s});
            swap(n->b[r][c], n->b[y][x]);
            open.push(std::move(n));
        }
    }
    stack<char, vector<char>> path;
    for (const State *s = open.top().get(); s->parent; s = s->parent.get()) path.push("UDLR"[static_cast<underlying_type<Move>::type>(s->via)]);
    cout << path.size() << " moves, " << closed.size() << " states: ";
    for (; !path.empty(); path.pop()) cout.put(path.top());
    endl(cout);
}
