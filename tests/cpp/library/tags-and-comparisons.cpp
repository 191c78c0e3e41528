#include <any>
#include <cmath>
#include <iostream>
#include <string>
#include <utility>
#include <variant>
#include <vector>
using namespace std;
using namespace std::rel_ops;

struct Mark {
  __int64_t points;
  bool operator==(const Mark &other) const { return points == other.points; }
  bool operator<(const Mark &other) const { return points < other.points; }
};

int main() {
  any line(in_place_type_t<string>{}, 3, 'x'), zero(in_place_type<int>), empty(in_place_type_t<string>{});
  variant<int, string> word(in_place_type<string>, 2, 'y'), blank(in_place_type<string>);
  cout << any_cast<string>(line) << any_cast<int>(zero) << any_cast<string>(empty).size() << "\n";
  any row(in_place_type<vector<int>>, {4, 5}), one(in_place_type_t<vector<int>>{}, {6});
  cout << any_cast<vector<int>>(row)[1] << any_cast<vector<int>>(one)[0] << "\n";
  cout << get<1>(word) << blank.index() << "\n";

  Mark low{1}, high{2};
  cout << (low != high) << (low > high) << (low <= high) << (low >= high) << "\n";
  vector<int> numbers{2, 1};
  string text = "a";
  cout << (numbers.begin() != numbers.end()) << (numbers > numbers) << (text != text) << "\n";
  cout << nan("") << " " << isnan(std::nanf("")) << " " << sizeof(__uint16_t) << "\n";
}
