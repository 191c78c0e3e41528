#include <bits/stdc++.h>
using namespace std;
class Trie {
    struct TrieNode {
        array<unique_ptr<TrieNode>, 26> child;
        bool isEnd = false;
    };
    unique_ptr<TrieNode> root = make_unique<TrieNode>();
    static void collect(const TrieNode* n, string& cur, vector<string>& out) {
        if (n->isEnd) out.emplace_back(cur);
        for (char c = 'a'; c <= 'z'; ++c)
            if (n->child[c - 'a']) { cur.push_back(c); collect(n->child[c - 'a'].get(), cur, out); cur.pop_back(); }
    }
public:
    void insert(string_view w) {
        auto* n = root.get();
        for (char c : w) { auto& next = n->child[c - 'a']; if (next == nullptr) next.reset(new TrieNode()); n = next.get(); }
        n->isEnd = true;
    }
    vector<string> suggest(string prefix) const {
        const TrieNode* n = root.get();
        for (char c : prefix) if (!(n = n->child[c - 'a'].get())) return {};
        vector<string> out;
        collect(n, prefix, out);
        return out;
    }
};
int main() {
    Trie t;
    for (const string& w : vector<string>{"car", "card", "care", "cat", "dog"}) t.insert(w);
    t.insert("do");
    for (auto p : {"car", "d", "x"}) { cout << p << ":"; for (auto&& s : t.suggest(p)) cout << ' ' << s; cout << '\n'; }
}
