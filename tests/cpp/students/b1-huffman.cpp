#include <iostream>
#include <queue>
#include <map>
#include <string>
using namespace std;
struct Node {
    char ch; int freq; Node *left = nullptr, *right = nullptr;
    ~Node() { delete left; delete right; }
};
struct comp { bool operator()(Node* l, Node* r) { return l->freq > r->freq; } };
void encode(Node* root, string str, map<char, string> &code) {
    if (root == nullptr) return;
    if (!root->left && !root->right) code[root->ch] = str;
    encode(root->left, str + "0", code);
    encode(root->right, str + "1", code);
}
int main() {
    string text = "abracadabra alakazam";
    map<char, int> freq;
    for (char ch : text) freq[ch]++;
    priority_queue<Node*, vector<Node*>, comp> pq;
    for (auto pair : freq) pq.push(new Node{pair.first, pair.second});
    while (pq.size() != 1) {
        Node *left = pq.top(); pq.pop();
        Node *right = pq.top(); pq.pop();
        pq.push(new Node{'\0', left->freq + right->freq, left, right});
    }
    Node* root = pq.top();
    map<char, string> code;
    encode(root, "", code);
    for (auto const& p : code) cout << "'" << p.first << "' " << p.second << '\n';
    string bits;
    for (char ch : text) bits += code.at(ch);
    Node *cur = root;
    for (char b : bits) { cur = b == '0' ? cur->left : cur->right; if (!cur->left) { cout.put(cur->ch); cur = root; } }
    cout << "\n" << bits.size() * 100.0f / (8 * text.size()) << "%\n";
    delete root;
}
