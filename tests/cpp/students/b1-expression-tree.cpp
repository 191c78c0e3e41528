#include <iostream>
#include <map>
#include <memory>
#include <string>
struct Num; struct Var; struct Bin;
struct Visitor { virtual void visit(Num&) = 0; virtual void visit(Var&) = 0; virtual void visit(Bin&) = 0; };
struct Expr { virtual ~Expr() = default; virtual void accept(Visitor&) = 0; };
template <class D> struct Visitable : Expr { void accept(Visitor& v) override { v.visit(static_cast<D&>(*this)); } };
using Ptr = std::shared_ptr<Expr>;
struct Num : Visitable<Num> { int value; explicit Num(int v) : value(v) {} };
struct Var : Visitable<Var> { char name; explicit Var(char n) : name(n) {} };
struct Bin : Visitable<Bin> { char op; Ptr l, r; Bin(char o, Ptr a, Ptr b) : op(o), l(a), r(b) {} };
class Parser {
    const std::string text; std::string::size_type pos = 0;
    Ptr atom() {
        char c = text[pos++];
        if (c == '(') { Ptr e = sum(); ++pos; return e; }
        if (std::isdigit(c)) return std::make_shared<Num>(c - '0');
        if (std::isalpha(c)) return std::make_shared<Var>(c);
        throw Error{pos};
    }
    Ptr chain(Ptr (Parser::*next)(), char op) {
        Ptr e = (this->*next)();
        while (text[pos] == op) { ++pos; e = std::make_shared<Bin>(op, e, (this->*next)()); }
        return e;
    }
    Ptr product() { return chain(&Parser::atom, '*'); }
public:
    struct Error { std::size_t at; };
    Parser(const char* s) : text(s) {}
    Ptr sum() { return chain(&Parser::product, '+'); }
};
struct Eval : Visitor {
    std::map<char, int> env{{'x', 7}}; int result = 0;
    void visit(Num& n) override { result = n.value; }
    void visit(Var& v) override { result = env.at(v.name); }
    void visit(Bin& b) override { b.l->accept(*this); int l = result; b.r->accept(*this); result = b.op == '+' ? l + result : l * result; }
};
int main() {
    for (const char* s : {"(1+x)*3+2", "2*y", "4+*"}) try {
        Eval e; Parser(s).sum()->accept(e);
        std::cout << s << " = " << e.result << std::endl;
    } catch (const Parser::Error& e) { std::cout << "syntax at " << e.at << std::endl;
    } catch (const std::out_of_range& e) { std::cout << e.what() << std::endl; }
}
