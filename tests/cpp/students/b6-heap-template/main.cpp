#include <deque>
#include <iostream>
#include <memory>
#include <string>
#include "heap.h"
using namespace std;
bool shorter(const string& a, const string& b) { return a.length() < b.length(); }
struct ByValue { bool operator()(const unique_ptr<int>& a, const unique_ptr<int>& b) const { return *a > *b; } };
int main() {
  int raw[] = {9, 4, 7, 1, 8};
  Heap<int, greater<int>, deque> a(begin(raw), end(raw));
  while (a) cout << a.pop() << ' ';
  Heap<string, decltype(&shorter)> b(3, shorter);
  for (const char* s : {"three", "a", "sixsix", "to"}) b.push(s);
  while (b) cout << b.pop() << ' ';
  Heap<unique_ptr<int>, ByValue> c;
  for (int x : raw) c.push(make_unique<int>(x * x));
  try { for (;;) cout << *c.pop() << ' '; } catch (exception const& e) { cout << e.what() << endl; }
}
