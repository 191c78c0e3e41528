#include <bits/stdc++.h>
using namespace std;

struct Account {
    int balance = 0;
    int deposit(int amount) { return balance += amount; }
    bool isRich() const { return balance > 10; }
};
int subtract(int a, int b) { return a - b; }
void bump(int &n) { n++; }

struct Point {
    int x, y;
    bool operator==(const Point &other) const { return x == other.x && y == other.y; }
};
namespace std {
template <> struct hash<Point> {
    size_t operator()(const Point &p) const { return hash<int>()(p.x) * 31 ^ hash<int>()(p.y); }
};
}

// An iterator of the user's own, for the algorithms.
struct Counter {
    using iterator_category = forward_iterator_tag;
    using value_type = int;
    using difference_type = ptrdiff_t;
    using pointer = const int *;
    using reference = const int &;
    int n;
    const int &operator*() const { return n; }
    Counter &operator++() { return ++n, *this; }
    bool operator==(const Counter &other) const { return n == other.n; }
    bool operator!=(const Counter &other) const { return n != other.n; }
};

int main() {
    function<int(int)> factorial = [&](int n) { return n < 2 ? 1 : n * factorial(n - 1); };
    map<string, function<int(int, int)>> operations = {{"-", subtract}, {"*", multiplies<int>()}};
    operations["f"] = [factorial](int a, int) { return factorial(a); };
    for (auto &[name, operation] : operations) cout << name << operation(5, 2) << " ";
    function<void()> nothing;
    cout << !nothing << (nothing == nullptr) << "\n";

    using namespace placeholders;
    Account account;
    int count = 0;
    auto pay = bind(&Account::deposit, &account, _1);
    bind(bump, ref(count))();
    pay(7);
    cout << pay(8) << bind(subtract, _2, _1)(1, 10) << count << mem_fn(&Account::isRich)(account) << invoke(&Account::balance, account) << "\n";

    auto longer = [](const string &a, const string &b) { return a.size() > b.size(); };
    set<string, decltype(longer)> words({"bb", "a", "ccc", "dd"}, longer);
    priority_queue<int, vector<int>, function<bool(int, int)>> least([](int a, int b) { return a > b; });
    for (auto &word : words) least.push(word.size()), cout << word << " ";
    unordered_map<Point, char> marks = {{{1, 2}, 'a'}, {{3, 4}, 'b'}};
    marks[{5, 6}] = 'c';
    for (auto &entry : marks) cout << entry.second;
    unordered_set<double> reals = {0.5, 1.5, 2.5, 0.0};
    for (double real : reals) cout << " " << real;
    cout << " " << least.top() << "\n";

    vector<int> range(Counter{1}, Counter{6});
    set<int> odd;
    copy_if(Counter{0}, Counter{9}, inserter(odd, odd.end()), [](int n) { return n % 2; });
    cout << range.capacity() << accumulate(Counter{1}, Counter{5}, 1, multiplies<>()) << *find(Counter{0}, Counter{9}, 4) << odd.size() << "\n";
}
