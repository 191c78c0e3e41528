#include <bits/stdc++.h>
using namespace std;
struct ListNode { int val; ListNode *next; ListNode(int x = 0, ListNode *n = nullptr) : val(x), next(n) {} };
class Solution {
public:
    ListNode *mergeKLists(vector<ListNode *> &lists) {
        auto cmp = [](ListNode *a, ListNode *b) { return a->val > b->val; };
        priority_queue<ListNode *, vector<ListNode *>, decltype(cmp)> pq(cmp);
        for (auto l : lists) if (l) pq.push(l);
        ListNode dummy, *t = &dummy;
        while (!pq.empty()) { t = t->next = pq.top(); pq.pop(); if (t->next) pq.push(t->next); }
        return dummy.next;
    }
    map<pair<int, int>, long long> memo;
    long long paths(int r, int c) {
        if (!r || !c) return 1;
        auto [it, fresh] = memo.try_emplace({r, c}, 0);
        return fresh ? it->second = paths(r - 1, c) + paths(r, c - 1) : it->second;
    }
    static vector<vector<string>> groups(vector<string> words) {
        map<string, vector<string>> m;
        for (auto &w : words) { auto k = w; sort(begin(k), end(k)); m[k].push_back(move(w)); }
        vector<vector<string>> out;
        transform(m.begin(), m.end(), back_inserter(out), [](auto &kv) { return kv.second; });
        return out;
    }
};
int main() {
    Solution *s = new Solution;
    vector<ListNode *> lists = {new ListNode(1, new ListNode(5)), nullptr, new ListNode(2, new ListNode(3))};
    for (ListNode *n = s->mergeKLists(lists); n;) { cout << n->val; delete exchange(n, n->next); }
    cout << ' ' << s->paths(9, 9) << endl;
    for (auto &g : Solution::groups({"eat", "tan", "tea", "nat", "bat"}))
        cout << accumulate(g.begin() + 1, g.end(), g[0], [](string a, const string &b) { return a + "," + b; }) << ' ' << string(g[0].rbegin(), g[0].rend()) << endl;
    delete s;
}
