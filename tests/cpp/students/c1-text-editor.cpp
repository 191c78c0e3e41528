#include <iostream>
#include <stack>
#include <string>
#include <vector>
#include <memory>
#include <unordered_map>
#include <functional>
#include <sstream>
#include <iterator>
using std::string;
struct Command { std::function<void()> redo, undo; };
class Editor {
    string text;
    std::stack<Command, std::vector<Command>> done, undone;
    void run(Command c) { c.redo(); done.push(std::move(c)); undone = {}; }
public:
    void type(const string& s) { run({[=] { text += s; }, [this, n = s.size()] { text.resize(text.size() - n); }}); }
    void cut(const string& count) {
        auto gone = std::make_shared<string>(text.end() - std::stoul(count), text.end());
        run({[this, gone]() { text.erase(text.length() - gone->length()); }, [this, gone]() mutable { text.append(*gone); }});
    }
    void undo(const string&) { if (done.empty()) return; done.top().undo(); undone.emplace(done.top()); done.pop(); }
    void redo(const string&) { if (undone.empty()) return; undone.top().redo(); done.push(undone.top()); undone.pop(); }
    const string& str() const& { return text; }
};
int main() {
    using Action = void (Editor::*)(const string&);
    static const std::unordered_map<string, Action> actions = {{"type", &Editor::type}, {"cut", &Editor::cut}, {"undo", &Editor::undo}, {"redo", &Editor::redo}};
    Editor e;
    for (string line; std::getline(std::cin, line);) {
        std::istringstream in{line};
        std::vector<string> words{std::istream_iterator<string>{in}, std::istream_iterator<string>{}};
        words.resize(2);
        try { (e.*actions.at(words[0]))(words[1]); } catch (const std::invalid_argument& x) { std::cout << x.what(); } catch (...) { std::cout << "?"; }
        std::cout << '"' << e.str() << "\"\n";
    }
}
