#include <iostream>
#include <memory>
#include <queue>
#include <string>
#include <vector>
using namespace std;

struct Node {
    string word;
    vector<int> lines;
    unique_ptr<Node> left, right;
    Node(string w) : word(w) {}
};

void insert(unique_ptr<Node> &node, const string &word, int line) {
    if (!node) node = make_unique<Node>(word);
    if (word < node->word) insert(node->left, word, line);
    else if (word > node->word) insert(node->right, word, line);
    else node->lines.push_back(line);
}

vector<string> byLevel(Node *root) {
    vector<string> order;
    queue<Node *> waiting;
    waiting.push(root);
    while (!waiting.empty()) {
        Node *node = waiting.front();
        waiting.pop();
        order.push_back(node->word);
        if (node->left) waiting.push(node->left.get());
        if (node->right) waiting.push(node->right.get());
    }
    return order;
}

int main() {
    unique_ptr<Node> root;
    vector<string> text = {"mary", "had", "a", "little", "lamb", "little", "snow", "white", "mary"};
    for (size_t i = 0; i < text.size(); i++) insert(root, text[i], i + 1);
    for (const string &word : byLevel(root.get())) cout << word << ' ';
}
