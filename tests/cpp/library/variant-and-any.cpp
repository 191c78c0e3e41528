// Values of one of several types, and of any type.
#include <any>
#include <iostream>
#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>
using namespace std;

struct Loud {
  int id;
  Loud(int id) : id(id) {}
  Loud(const Loud &other) : id(other.id + 1) { cout << "copy "; }
  ~Loud() { cout << "end" << id << ' '; }
};
struct Describe {
  string operator()(monostate) const { return "nothing"; }
  string operator()(long n) const { return "long " + to_string(n); }
  string operator()(bool) const { return "bool"; }
  string operator()(double) const { return "double"; }
  string operator()(const string &text) const { return text; }
};

int main() {
  using Value = variant<monostate, bool, long, double, string>;
  vector<Value> values{{}, true, 3, 2.5f, "a text that is too long for the buffer"};
  values.push_back(values[4]);
  values[4] = 8;
  for (const Value &value : values) cout << value.index() << visit(Describe(), value) << '\n';
  cout << holds_alternative<long>(values[2]) << get<long>(values[4]) << get<3>(values[3]) << !get_if<bool>(&values[0]);
  cout << (values[2] == values[4]) << (values[2] < values[4]) << sizeof(Value) << variant_size_v<Value> << '\n';
  try {
    get<string>(values[0]);
  } catch (const bad_variant_access &error) {
    cout << error.what() << '\n';
  }
  variant<int, double> x = 2, y = 0.5;
  visit([](auto &n) { n *= 3; }, x);
  cout << visit([](auto a, auto b) -> double { return a + b; }, x, y) << '\n';
  variant<int, unique_ptr<int>> owner = make_unique<int>(4);
  auto taken = move(owner);
  cout << *get<1>(taken) << '\n';
  variant<char, Loud> loud;
  loud.emplace<Loud>(1);
  auto other = loud;
  loud = 'c';

  map<string, any> settings{{"size", 3}, {"name", string("box")}};
  any held = settings["size"];
  any_cast<int &>(held)++;
  cout << any_cast<int>(held) << any_cast<string>(settings["name"]) << settings["none"].has_value();
  cout << (held.type() == typeid(int)) << !any_cast<char>(&held) << '\n';
  try {
    any_cast<double>(held);
  } catch (const bad_any_cast &error) {
    cout << error.what() << '\n';
  }
  held = make_any<Loud>(7);
  held.reset();
}
