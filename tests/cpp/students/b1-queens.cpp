#include <iostream>
#include <vector>
#include <bitset>
#include <algorithm>
using namespace std;
class Solution {
    bitset<16> cols, d1, d2;
public:
    vector<vector<string>> solveNQueens(int n) {
        vector<vector<string>> ans;
        vector<string> board(n, string(n, '.'));
        go(0, board, ans);
        return ans;
    }
private:
    void go(int r, vector<string>& b, vector<vector<string>>& ans) {
        int n = b.size();
        if (r == n) return ans.push_back(b);
        for (int c = 0; c < n; c++) {
            if (cols[c] || d1.test(r + c) || d2[r - c + n]) continue;
            cols[c] = d1[r + c] = d2[r - c + n] = true; b[r][c] = 'Q';
            go(r + 1, b, ans);
            cols.reset(c); d1.flip(r + c); d2[r - c + n] = 0; b[r][c] = '.';
        }
    }
};
int main() {
    auto all = Solution().solveNQueens(5);
    cout << all.size() << endl;
    for (auto& row : all[0]) cout << row << endl;
    string s = "aab";
    do cout << s << ' '; while (next_permutation(s.begin(), s.end()));
    cout << bitset<8>(all.size()) << hex << uppercase << ' ' << 255 << endl;
}
