// The old function adaptors and traits, `transform_reduce` and weighted draws.
#include <algorithm>
#include <functional>
#include <iostream>
#include <numeric>
#include <random>
#include <string>
#include <vector>
using namespace std;

bool isOdd(int n) { return n % 2; }

int main() {
  vector<int> v{1, 2, 3, 4, 5};
  vector<string> words{"", "a", ""};
  cout << count_if(v.begin(), v.end(), bind2nd(greater<int>(), 2)) << count_if(v.begin(), v.end(), bind1st(greater<int>(), 2));
  cout << count_if(v.begin(), v.end(), not1(ptr_fun(isOdd))) << count_if(words.begin(), words.end(), mem_fun_ref(&string::empty)) << '\n';
  cout << transform_reduce(v.begin(), v.end(), v.begin(), 0) << transform_reduce(v.begin(), v.end(), 0, plus<>(), isOdd) << '\n';
  result_of<plus<int>(int, int)>::type last = istream::traits_type::eof();
  cout << last << char_traits<char>::length("ab") << '\n';
  mt19937 engine(3);
  discrete_distribution<> weighted{1, 0, 5, 2};
  for (int i = 0; i < 30; i++) cout << weighted(engine);
}
