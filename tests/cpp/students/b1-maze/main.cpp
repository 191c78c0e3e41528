#include <fstream>
#include <iostream>
#include <queue>
#include <string>
#include <tuple>
#include <vector>
using namespace std;
const int dx[] = {0, 0, 1, -1}, dy[] = {1, -1, 0, 0};
int main(int argc, char* argv[]) {
    string filename = argc > 1 ? argv[1] : "maze.txt";
    ifstream in(filename.c_str());
    if (in.fail()) { cout << "no file\n"; return -1; }
    int R, C; in >> R >> C;
    vector<string> g(R);
    for (auto& row : g) in >> row;
    vector<vector<bool>> seen(R, vector<bool>(C, false));
    vector<vector<pair<int, int>>> from(R, vector<pair<int, int>>(C, {-1, -1}));
    queue<tuple<int, int, int>> q;
    for (int i = 0; i < R; i++) { size_t j = g[i].find('S'); if (j != string::npos) { q.push(make_tuple(i, j, 0)); seen[i][j] = true; } }
    while (q.size()) {
        int x, y, d;
        tie(x, y, d) = q.front(); q.pop();
        if (g[x][y] == 'E') {
            cout << "Steps: " << d << endl;
            for (auto p = from[x][y]; g[p.first][p.second] != 'S'; p = from[p.first][p.second]) g[p.first][p.second] = '*';
            break;
        }
        for (int k = 0; k < 4; k++) {
            int nx = x + dx[k], ny = y + dy[k];
            if (nx < 0 || ny < 0 || nx >= R || ny >= C || g[nx][ny] == '#' || seen[nx][ny]) continue;
            seen[nx][ny] = 1; from[nx][ny] = {x, y}; q.push({nx, ny, d + 1});
        }
    }
    for (const string& row : g) puts(row.c_str());
}
