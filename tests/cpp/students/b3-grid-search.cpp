#include <iostream>
#include <deque>
#include <vector>
#include <unordered_set>
#include <queue>
#include <climits>
#include <cmath>
#include <string>
using namespace std;
struct Point {
    int r = 0, c = 0;
    bool operator==(const Point &o) const { return r == o.r && c == o.c; }
    Point operator+(Point o) const { return {r + o.r, c + o.c}; }
};
namespace std {
template <> struct hash<Point> { size_t operator()(const Point &p) const noexcept { return hash<int>()(p.r) * 31 ^ hash<int>()(p.c); } };
}
class Solution {
    static constexpr int dirs[4][2] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
    inline static int calls = 0;
public:
    int fewestWalls(vector<string> &grid) {
        const int R = grid.size(), C = grid[0].size();
        vector<vector<int>> d(R, vector<int>(C, INT_MAX));
        deque<Point> dq = {Point()};
        d[0][0] = 0;
        while (dq.size()) {
            auto [r, c] = dq.front(); dq.pop_front();
            for (auto &[dr, dc] : dirs) {
                int y = r + dr, x = c + dc;
                if (min(y, x) < 0 || y >= R || x >= C) continue;
                bool wall = grid[y][x] == '#';
                if (d[r][c] + wall < d[y][x]) { d[y][x] = d[r][c] + wall; wall ? dq.push_back({y, x}) : dq.push_front({y, x}); }
            }
        }
        return ++calls, d.back().back();
    }
    size_t explored(const vector<string> &grid, Point goal) {
        auto cmp = [goal](Point a, Point b) { return hypot(a.r - goal.r, a.c - goal.c) > hypot(b.r - goal.r, b.c - goal.c); };
        priority_queue<Point, vector<Point>, decltype(cmp)> pq(cmp);
        unordered_set<Point> seen{Point{}};
        for (pq.push({}); !pq.empty() && !(pq.top() == goal);) {
            Point p = pq.top(); pq.pop();
            for (const int *d : dirs) {
                Point n = p + Point{d[0], d[1]};
                if ((size_t)n.r < grid.size() && (size_t)n.c < grid[0].size() && grid[n.r][n.c] != '#' && seen.insert(n).second) pq.push(n);
            }
        }
        return seen.size() * 10 + calls;
    }
};
int main() {
    int n; cin >> n;
    vector<string> grid(n);
    for (auto &row : grid) cin >> row;
    cout << Solution().fewestWalls(grid) << " ";
    cout << Solution{}.explored(grid, {3, 0}) << endl;
}
