#include <cmath>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
using namespace std;
inline void error(const string& a, const string& b = "") { throw runtime_error(a + b); }
constexpr char number = '8', name = 'a', let = 'L', print = ';', quit = 'q';
class Token {
public:
    char kind; double value; string id;
    Token(char k = 0, double v = 0) : kind{k}, value{v} {}
    Token(char k, string n) : kind{k}, value{}, id{n} {}
};
class Token_stream {
    istream& in; bool full{false}; Token buffer;
public:
    Token_stream(istream& s) : in{s} {}
    void putback(Token t) { buffer = t; full = true; }
    void skip(char c) { bool had = full && buffer.kind == c; full = false; for (char ch; !had && in >> ch;) if (ch == c) return; }
    Token get() {
        if (full) { full = false; return buffer; }
        char ch;
        if (!(cin >> ch)) return quit;
        if (string("()+-*/^=;").find(ch) != string::npos) return Token{ch};
        if (isdigit(ch) || ch == '.') { in.putback(ch); double v; in >> v; return {number, v}; }
        if (!isalpha(ch)) error("Bad token ", string(1, ch));
        string s; s = ch;
        while (in.get(ch) && isalnum(ch)) s += ch;
        in.unget();
        return s == "let" ? Token(let) : Token(name, s);
    }
};
Token_stream ts{cin};
map<string, double> vars{{"pi", M_PI}};
const map<string, double (*)(double)> functions{{"sqrt", sqrt}, {"ln", log}, {"cos", std::cos}};
double expression();
double primary() {
    switch (Token t = ts.get(); t.kind) {
    case '(': { double d = expression(); if (ts.get().kind != ')') error("')' expected"); return d; }
    case '-': return -primary();
    case number: return t.value;
    case let: t = ts.get(); ts.get(); return vars[t.id] = expression();
    case name:
        if (functions.count(t.id)) return functions.at(t.id)(primary());
        if (vars.find(t.id) == vars.end()) error("undefined: ", t.id);
        return vars[t.id];
    default: ts.putback(t); error("primary expected"); return 0;
    }
}
double term() {
    for (double left = primary();;) {
        Token t = ts.get();
        if (t.kind == '*') left *= primary();
        else if (t.kind == '^') left = pow(left, primary());
        else if (t.kind == '/') { double d = primary(); if (d == 0) error("divide by zero"); left /= d; }
        else return ts.putback(t), left;
    }
}
double expression() {
    double left = term();
    Token t;
    while ((t = ts.get()).kind == '+' || t.kind == '-') left += t.kind == '+' ? term() : -term();
    ts.putback(t);
    return left;
}
int main() try {
    while (cin) try {
        Token t = ts.get();
        while (t.kind == print) t = ts.get();
        if (t.kind == quit) break;
        ts.putback(t);
        double v = expression();
        cout << "= " << v << '\n';
    } catch (exception& e) { cout << e.what() << '\n'; ts.skip(print); }
    return 0;
} catch (...) { cerr << "exception\n"; return 2; }
