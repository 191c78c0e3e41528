#include <bits/stdc++.h>
using namespace std;
struct ListNode { int val; ListNode *next; ListNode(int x = 0, ListNode *next = nullptr) : val(x), next(next) {} };
struct TreeNode { int val; TreeNode *left, *right; TreeNode(int x) : val(x), left(NULL), right(NULL) {} ~TreeNode() { delete left; delete right; } };
static const auto speedup = []() { ios::sync_with_stdio(false); return nullptr; }();
class Solution {
public:
    ListNode *mergeKLists(vector<ListNode *> &lists) {
        struct cmp { bool operator()(ListNode *a, ListNode *b) { return a->val > b->val; } };
        priority_queue<ListNode *, vector<ListNode *>, cmp> pq(lists.begin(), lists.end());
        ListNode dummy, *tail = &dummy;
        while (!pq.empty()) { tail = tail->next = pq.top(); pq.pop(); if (tail->next) pq.push(tail->next); }
        return dummy.next;
    }
    TreeNode *deserialize(string data) { replace(data.begin(), data.end(), ',', ' '); istringstream in(data); return build(in); }
    vector<vector<int>> verticalOrder(TreeNode *root) {
        map<int, map<int, multiset<int>>> cols;
        queue<pair<TreeNode *, pair<int, int>>> q{{{root, {0, 0}}}};
        for (; !q.empty(); q.pop()) {
            auto [node, pos] = q.front();
            if (!node) continue;
            cols[pos.first][pos.second].insert(node->val);
            q.push({node->left, {pos.first - 1, pos.second + 1}}); q.push({node->right, {pos.first + 1, pos.second + 1}});
        }
        vector<vector<int>> res;
        for (auto &c : cols) { res.push_back({}); for (auto &r : c.second) res.back().insert(res.back().end(), r.second.begin(), r.second.end()); }
        return res;
    }
    vector<vector<string>> groupAnagrams(vector<string> strs) {
        unordered_map<string, vector<string>> m;
        for (auto &s : strs) { string k = s; sort(k.begin(), k.end(), greater<char>()); m[k].push_back(move(s)); }
        vector<vector<string>> out;
        for (auto &[_, v] : m) out.push_back(move(v));
        return out;
    }
    string largestNumber(const vector<int> &nums) {
        vector<string> v(nums.size());
        transform(nums.begin(), nums.end(), v.begin(), [](int n) { return to_string(n); });
        sort(v.begin(), v.end(), before);
        return accumulate(v.begin(), v.end(), ""s);
    }
private:
    static bool before(string &a, string &b) { return a + b > b + a; }
    TreeNode *build(istringstream &in) { string t; in >> t; if (t == "#") return nullptr; auto n = new TreeNode(stoi(t)); n->left = build(in); n->right = build(in); return n; }
};
template <class T> void print(const vector<vector<T>> &v) { for (auto &r : v) { cout << '['; copy(r.begin(), r.end(), ostream_iterator<T>(cout, " ")); cout << ']'; } cout << endl; }
int main() {
    Solution s;
    vector<ListNode *> lists = {new ListNode(1, new ListNode(4)), new ListNode(1, new ListNode(3)), new ListNode(2)};
    for (ListNode *p = s.mergeKLists(lists); p; delete exchange(p, p->next)) cout << p->val << "->";
    unique_ptr<TreeNode> root(s.deserialize("3,9,#,#,20,15,#,#,7,#,#"));
    print(s.verticalOrder(root.get()));
    print(s.groupAnagrams({"eat", "tea", "tan", "ate", "nat", "bat"}));
    cout << s.largestNumber({3, 30, 34, 5, 9}) << endl;
}
