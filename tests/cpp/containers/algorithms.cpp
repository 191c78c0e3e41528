// The algorithms, on values that tie, so that the order of equal elements shows.
#pragma steps 3000000
#include <bits/stdc++.h>
using namespace std;

template <class C> void show(const char *name, const C &items) {
    cout << name << ":";
    for (const auto &item : items) cout << " " << item;
    cout << "\n";
}
bool byTens(int a, int b) { return a / 10 < b / 10; }
bool isOdd(int n) { return n % 2; }
#define ALL(c) c.begin(), c.end()
#define TRY(...) { auto v = numbers; __VA_ARGS__; show(#__VA_ARGS__, v); }
#define INTO(...) { vector<int> v; auto out = back_inserter(v); __VA_ARGS__; show(#__VA_ARGS__, v); }
#define SAY(...) cout << #__VA_ARGS__ << " = " << (__VA_ARGS__) << "\n"

int main() {
    mt19937 engine(7);
    vector<int> numbers(45);
    generate(ALL(numbers), [&] { return engine() % 60; });
    TRY(sort(ALL(v)))
    TRY(sort(ALL(v), greater<int>()))
    TRY(sort(ALL(v), byTens))
    TRY(sort(v.rbegin(), v.rend(), byTens))
    TRY(stable_sort(ALL(v), byTens))
    TRY(partial_sort(v.begin(), v.begin() + 9, v.end(), byTens))
    TRY(nth_element(v.begin(), v.begin() + 20, v.end(), byTens))
    TRY(make_heap(ALL(v), byTens); pop_heap(ALL(v), byTens); v.back() = 33; push_heap(ALL(v), byTens))
    TRY(make_heap(ALL(v), byTens); sort_heap(ALL(v), byTens))
    TRY(partition(ALL(v), isOdd))
    TRY(stable_partition(ALL(v), isOdd))
    TRY(v[0] = rotate(v.begin(), v.begin() + 17, v.end()) - v.begin())
    TRY(reverse(ALL(v)))
    TRY(shuffle(ALL(v), engine))
    TRY(v.pop_back(); shuffle(ALL(v), default_random_engine(3)))
    TRY(srand(4); random_shuffle(ALL(v)))
    TRY(v.erase(remove_if(ALL(v), isOdd), v.end()))
    TRY(remove(ALL(v), numbers[3]))
    TRY(sort(ALL(v)); v.erase(unique(ALL(v)), v.end()))
    TRY(replace_if(ALL(v), isOdd, 0); replace(ALL(v), 0, -1))
    TRY(transform(ALL(v), numbers.rbegin(), v.begin(), minus<>()))
    TRY(copy_backward(v.begin(), v.end() - 3, v.end()); fill_n(v.begin(), 3, 0))
    TRY(for (int i = 0; i < 50; i++) next_permutation(ALL(v)); prev_permutation(ALL(v)))
    TRY(iota(v.begin(), v.begin() + 5, -2); swap_ranges(v.begin(), v.begin() + 5, v.end() - 5))
    TRY(stable_sort(v.begin(), v.begin() + 20); sort(v.begin() + 20, v.end()); inplace_merge(v.begin(), v.begin() + 20, v.end()))
    TRY(partial_sum(ALL(v), v.begin()))
    TRY(adjacent_difference(ALL(v), v.begin()))

    multiset<int> a(numbers.begin(), numbers.begin() + 25);
    list<int> b(numbers.begin() + 20, numbers.end());
    b.sort();
    INTO(set_union(ALL(a), ALL(b), out))
    INTO(set_intersection(ALL(a), ALL(b), out))
    INTO(set_difference(ALL(a), ALL(b), out))
    INTO(set_symmetric_difference(ALL(a), ALL(b), out))
    INTO(merge(ALL(a), ALL(b), out, byTens))
    INTO(unique_copy(ALL(a), out); copy_if(ALL(b), out, isOdd); copy_n(b.rbegin(), 2, out))
    SAY(includes(ALL(a), ALL(b)));
    SAY(*lower_bound(ALL(b), 30) + *upper_bound(ALL(b), 30, byTens) * 100);
    SAY(binary_search(ALL(b), numbers.back()));
    SAY(min_element(ALL(numbers), byTens) - numbers.begin());
    SAY(max_element(ALL(numbers), byTens) - numbers.begin());
    SAY(minmax_element(ALL(numbers), byTens).second - numbers.begin());
    SAY(search(ALL(numbers), numbers.begin() + 7, numbers.begin() + 9) - numbers.begin());
    SAY(distance(a.begin(), adjacent_find(ALL(a))));
    SAY(count_if(ALL(a), isOdd) + any_of(ALL(a), isOdd) + all_of(ALL(a), isOdd) + is_sorted(ALL(b)));
    SAY(accumulate(ALL(numbers), 0.5) + inner_product(ALL(numbers), numbers.begin(), 0L));
    SAY(max({3, 9, 4}) * min(2.5, 1.5) + clamp(12, 0, 10) + gcd(12, -18L) + lcm(4, 6) + __gcd(8, 12));

    deque<string> words = {"pear", "fig", "plum", "apple", "a very long name of a fruit", "kiwi"};
    sort(ALL(words), [](const string &x, const string &y) { return x.size() < y.size(); });
    show("words", words);
    double reals[] = {2.5, -1, 0, 9, 3.25};
    sort(begin(reals), end(reals), greater<>());
    show("reals", reals);
    string text = "mississippi";
    sort(ALL(text));
    transform(ALL(text), text.begin(), ::toupper);
    copy(ALL(text), ostream_iterator<char>(cout, "."));
    array<long long, 4> wide = {5000000000LL, -3, 7, -9000000000000000000LL};
    sort(ALL(wide));
    show("wide", wide);
}
