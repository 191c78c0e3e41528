#include <cstdio>
struct Number;
struct Sum;
struct Visitor {
  virtual void visit(const Number &) = 0;
  virtual void visit(const Sum &) = 0;
};
struct Expression {
  virtual ~Expression() = 0;
  virtual int value() const = 0;
  virtual void accept(Visitor &) const = 0;
};
Expression::~Expression() { printf("gone "); }
int Expression::value() const { return 100; }
struct Number : Expression {
  int n;
  Number(int n) : n(n) {}
  int value() const override { return n ? n : Expression::value(); }
  void accept(Visitor &v) const override { v.visit(*this); }
};
struct Binary : Expression {
  Expression *left, *right;
  Binary(Expression *l, Expression *r) : left(l), right(r) {}
  ~Binary() {
    delete left;
    delete right;
  }
};
struct Sum : Binary {
  using Binary::Binary;
  int value() const override { return left->value() + right->value(); }
  void accept(Visitor &v) const override { v.visit(*this); }
};
struct Printer : Visitor {
  void visit(const Number &n) override { printf("%d", n.n); }
  void visit(const Sum &s) override {
    printf("(");
    s.left->accept(*this);
    printf("+");
    s.right->accept(*this);
    printf(")");
  }
};
int main() {
  Expression *e = new Sum(new Number(1), new Sum(new Number(0), new Number(3)));
  Printer printer;
  e->accept(printer);
  printf(" = %d\n", e->value());
  delete e;
}
