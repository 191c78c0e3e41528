#include <fstream>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <string_view>
#include <typeinfo>
using namespace std;

struct Empty : runtime_error {
  Empty(const string &name) : runtime_error(name + " is empty") {}
};

template <class Work> void attempt(Work work) {
  try {
    work();
  } catch (const logic_error &error) {
    cout << "logic: " << error.what() << '\n';
  } catch (const ios::failure &error) {
    cout << "stream: " << error.what() << '\n';
  } catch (runtime_error error) {
    cout << "runtime: " << error.what() << '\n';
  } catch (const exception &error) {
    cout << error.what() << '\n';
  }
}

int main() {
  string s = "abc";
  attempt([] { throw Empty("the stack of plates"); });
  attempt([] { throw overflow_error("full"); });
  attempt([] { throw domain_error(string("negative")); });
  attempt([] { throw exception(); });
  attempt([] { throw bad_alloc(); });
  attempt([] { throw bad_cast(); });
  attempt([&] { s.at(3); });
  attempt([&] { s.substr(4); });
  attempt([&] { s.erase(s.find('z'), 1); });
  attempt([&] { s.insert(9, "x"); });
  attempt([&] { s.insert(9, 1, 'x'); });
  attempt([&] { s.compare(9, 1, "x"); });
  attempt([&] { string(s, 9); });
  attempt([&] { string(2 - s.size(), ' '); });
  attempt([&] { s.resize(-1); });
  attempt([&] { string_view(s).at(5); });
  attempt([&] { string_view(s).substr(5); });
  attempt([] {
    ifstream file;
    file.exceptions(ifstream::failbit | ifstream::badbit);
    file.open("missing.txt");
  });
}
