#include <iostream>
#include <map>
#include <memory>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

struct Folder {
    string name;
    Folder *parent;
    vector<string> files;
    map<string, unique_ptr<Folder>> children;
    Folder(string n, Folder *p) : name(n), parent(p) {}
};

vector<string> split(const string &path) {
    vector<string> parts;
    string part;
    for (size_t i = 0; i < path.size(); i++) {
        if (path[i] == '/') {
            parts.push_back(part);
            part.clear();
        } else part += path[i];
    }
    parts.push_back(part);
    return parts;
}

void addFile(Folder *at, const string &path) {
    vector<string> parts = split(path);
    for (size_t i = 0; i + 1 < parts.size(); i++) {
        if (!at->children.count(parts[i])) at->children[parts[i]] = make_unique<Folder>(parts[i], at);
        at = at->children[parts[i]].get();
    }
    at->files.push_back(parts.back());
}

int main() {
    auto root = make_unique<Folder>("root", nullptr);
    addFile(root.get(), "src/main.c");
    addFile(root.get(), "src/lib/list.c");
    addFile(root.get(), "docs/intro.md");
    addFile(root.get(), "src/lib/tree.c");
    cout << root->children.size() << endl;
}
