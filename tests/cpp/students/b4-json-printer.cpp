#include <cctype>
#include <iostream>
#include <map>
#include <memory>
#include <sstream>
#include <string_view>
#include <vector>
struct Null; struct Number; struct Text; struct Array; struct Object;
struct Visitor {
  virtual void visit(const Number&) = 0;
  virtual void visit(const Text&) = 0;
  virtual void visit(const Array&) = 0;
  virtual void visit(const Object&) = 0;
protected:
  ~Visitor() = default;
};
struct Value { virtual ~Value() = default; virtual void accept(Visitor&) const = 0; };
template <typename Derived> struct Visitable : Value {
  void accept(Visitor& v) const final { v.visit(static_cast<const Derived&>(*this)); }
};
using Ptr = std::unique_ptr<Value>;
struct Number : Visitable<Number> { double v{}; };
struct Text : Visitable<Text> { std::string v; Text(std::string_view s) : v{s} {} };
struct Array : Visitable<Array> { std::vector<Ptr> items; };
struct Object : Visitable<Object> { std::map<std::string, Ptr, std::less<>> members; };
class ParseError : public std::exception {
  std::string msg;
public:
  template <typename... Ts> explicit ParseError(Ts&&... parts) { std::ostringstream os; (os << ... << parts); msg = os.str(); }
  const char* what() const throw() { return msg.c_str(); }
};
class Parser {
  std::string_view rest;
  bool eat(char c) {
    while (!rest.empty() && std::isspace(static_cast<unsigned char>(rest.front()))) rest.remove_prefix(1);
    return !rest.empty() && rest[0] == c && (rest = rest.substr(1), true);
  }
  void need(char c) { if (!eat(c)) throw ParseError("expected '", c, "' with ", rest.size(), " left"); }
  std::string_view text() { auto s = rest.substr(0, rest.find('"')); rest.remove_prefix(s.size() + 1); return s; }
public:
  Parser(std::string_view s) : rest(s) {}
  Ptr value() {
    if (eat('"')) return std::make_unique<Text>(text());
    if (eat('[')) { auto a = std::make_unique<Array>(); do a->items.push_back(value()); while (eat(',')); need(']'); return a; }
    if (eat('{')) {
      auto o = std::make_unique<Object>();
      do { need('"'); std::string key(text()); need(':'); o->members.insert_or_assign(key, value()); } while (eat(','));
      need('}');
      return o;
    }
    std::size_t n;
    std::unique_ptr<Number> num{new Number};
    num->v = std::stod(std::string{rest}, &n);
    rest.remove_prefix(n);
    return num;
  }
};
int main() {
  struct Printer final : Visitor {
    int depth = 0;
    std::ostream& line() { return std::cout << '\n' << std::string(2 * depth, ' '); }
    void visit(const Number& n) override { std::cout << n.v; }
    void visit(const Text& t) override { std::cout << '\'' << t.v << '\''; }
    void visit(const Array& a) override { for (const auto& x : a.items) { std::cout << "- "; x->accept(*this); std::cout << ' '; } }
    void visit(const Object& o) override { ++depth; for (const auto& [k, v] : o.members) { line() << k << ": "; v->accept(*this); } --depth; }
  } printer;
  for (std::string line; std::getline(std::cin, line); std::cout << std::endl)
    try { Parser(line).value()->accept(printer); } catch (const std::exception& e) { std::cout << "error: " << e.what(); }
}
