#include <iostream>
#include <list>
#include <map>
#include <memory>
#include <sstream>
#include <stack>
#include <functional>
using namespace std;
typedef list<string> Lines;
struct Command {
    virtual ~Command() = default;
    virtual void execute(Lines&) = 0;
    virtual void undo(Lines&) = 0;
};
class Insert : public Command {
protected:
    int at; string text;
public:
    Insert(int at, string text = "") : at(at), text(std::move(text)) {}
    void execute(Lines& l) override { auto it = l.begin(); advance(it, at); l.insert(it, text); }
    void undo(Lines& l) override { auto it = next(l.begin(), at); text = *it; l.erase(it); }
};
class Delete final : public Insert {
public:
    using Insert::Insert;
    void execute(Lines& l) override { Insert::undo(l); }
    void undo(Lines& l) override { Insert::execute(l); }
};
int main() {
    Lines lines;
    stack<shared_ptr<Command>> done, undone;
    auto apply = [&](shared_ptr<Command> c) { c->execute(lines); done.push(c); undone = {}; };
    map<string, function<void(istream&)>> table = {
        {"i", [&](istream& in) { int n; string s; in >> n >> ws; getline(in, s); apply(make_shared<Insert>(n, s)); }},
        {"d", [&](istream& in) { int n; in >> n; apply(make_shared<Delete>(n)); }},
        {"u", [&](istream&) { done.top()->undo(lines); undone.push(done.top()); done.pop(); }},
        {"r", [&](istream&) { if (undone.empty()) throw string("nothing to redo"); undone.top()->execute(lines); done.push(undone.top()); undone.pop(); }},
        {"p", [&](istream&) { int n = 0; for (const string& s : lines) cout << ++n << "\t" << s << "\n"; }},
    };
    for (string line, word; getline(cin, line) && line != "q";) {
        istringstream in{line};
        in >> word;
        try {
            if (auto it = table.find(word); it != table.end()) it->second(in);
            else throw "unknown command";
        } catch (const char* m) { cout << "? " << m << endl; } catch (string& m) { cout << "! " << m << endl; }
    }
}
