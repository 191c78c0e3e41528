#include <iostream>
#include <vector>
#include <map>
#include <set>
#include <climits>
#include <iomanip>
#include <algorithm>
using namespace std;
#define V 4
const int INF = INT_MAX / 2;
template <size_t R, size_t C> void print(const int (&m)[R][C]) {
    for (auto &row : m) { for (int x : row) if (x >= INF) cout << setw(5) << "INF"; else cout << setw(5) << x; cout << '\n'; }
}
void floyd(int g[][V], int (*d)[V]) {
    copy(&g[0][0], &g[0][0] + V * V, &d[0][0]);
    for (int k = 0; k < V; k++) for (int i = 0; i < V; i++) for (int j = 0; j < V; j++) d[i][j] = min(d[i][j], d[i][k] + d[k][j]);
}
int main() {
    int g[V][V] = {{0, 5, INF, 10}, {INF, 0, 3, INF}, {INF, INF, 0, 1}, {INF, 2, INF, 0}}, d[V][V];
    floyd(g, d);
    print(d);
    map<int, set<pair<int, int>>, greater<int>> by;
    for (int i = 0; i < V; i++) for (int j = 0; j < V; j++) if (i != j && d[i][j] < INF) by[d[i][j]].insert({i, j});
    for (auto it = by.cbegin(); it != by.cend(); advance(it, 1)) { cout << it->first << ":"; for (auto &p : it->second) cout << ' ' << char('A' + p.first) << (char)('A' + p.second); cout << endl; }
    set<int> a{1, 2, 3, 5}, b{2, 5, 8}, c;
    set_intersection(a.begin(), a.end(), b.begin(), b.end(), inserter(c, c.begin()));
    auto (*rows)[V] = new int[2][V]{};
    fill_n(rows[1], V, *--c.end());
    cout << c.size() << rows[0][1] << rows[1][3] << endl;
    delete[] rows;
}
