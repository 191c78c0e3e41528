#include <bits/stdc++.h>
using namespace std;

optional<int> half(int n) {
    if (n % 2) return nullopt;
    return n / 2;
}
tuple<int, string, double> record() { return {1, "one", 1.5}; }

int main() {
    auto [number, name, weight] = record();
    tie(number, ignore, weight) = make_tuple(2, "two", 2.5);
    cout << number << name << weight << "\n";
    int a = 1, b = 2;
    tie(a, b) = make_pair(b, a + b);
    tie(a, b) = make_tuple(b, a + b);
    vector<tuple<int, string>> rows = {{2, "b"}, {1, "z"}, {2, "a"}};
    rows.emplace_back(a, "last");
    sort(rows.begin(), rows.end());
    for (auto &row : rows) cout << get<0>(row) << get<string>(row) << " ";
    cout << (tie(a, b) < tie(b, a)) << tuple_size<decltype(record())>::value << "\n";
    cout << apply([](int x, const string &y, int z) { return y + to_string(x + z); }, tuple_cat(rows[0], make_tuple(b))) << "\n";

    pair<string, vector<int>> entry{"key", {1, 2}};
    pair<long, double> widened = make_pair(1, 2);
    pair<int *, int> null(NULL, 0);
    cout << get<0>(entry) << entry.second.size() << widened.second << !null.first << (make_pair(1, 2) < make_pair(1, 3)) << "\n";
    auto [low, high] = minmax({4, 9, 2});
    array<int, 3> three{{7, 8}};
    auto [x, y, z] = three;
    cout << low << high << x << y << z << get<1>(three) << (three > array<int, 3>{}) << "\n";

    map<int, string> built;
    built.emplace(piecewise_construct, forward_as_tuple(1), forward_as_tuple(3, 'x'));
    tuple deduced{1, 2.5};
    array counted{4, 5, 6};
    cout << built[1] << get<1>(deduced) << counted.size() << "\n";

    optional<string> word;
    cout << half(4).value() << half(3).value_or(-1) << (half(3) == nullopt) << (half(8) == 4) << (half(3) < half(2)) << word.has_value();
    word = "a word that is long enough for the heap";
    optional<string> copy = word;
    word = {};
    cout << copy->size() << (bool)word << sizeof(optional<int>) << "\n";

    bitset<10> bits(37);
    bits[1] = bits[0];
    istringstream in("1100x");
    bitset<6> read;
    in >> read;
    cout << bits << " " << bits.to_ulong() << " " << (bits & bitset<10>("110")).count() << " " << read << "\n";

    cout << is_integral<const long>::value << is_floating_point_v<int> << is_same_v<decay_t<const int (&)[2]>, const int *>
         << is_signed_v<char> << is_unsigned_v<size_t> << is_pointer_v<int *> << is_base_of_v<exception, logic_error>
         << is_convertible_v<int, string> << is_copy_constructible_v<unique_ptr<int>> << sizeof(common_type_t<int, double>) << "\n";
}
