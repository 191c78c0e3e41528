#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <random>
#include <vector>
using namespace std;
using Clock = chrono::high_resolution_clock;
long comparisons;
template <typename It, typename Cmp = less<typename iterator_traits<It>::value_type>>
void mergeSort(It first, It last, Cmp cmp = Cmp()) {
    auto n = distance(first, last);
    if (n < 2) return;
    It mid = first + n / 2;
    mergeSort(first, mid, cmp); mergeSort(mid, last, cmp);
    vector<typename iterator_traits<It>::value_type> tmp;
    tmp.reserve(n);
    merge(first, mid, mid, last, back_inserter(tmp), [&](auto a, auto b) { ++comparisons; return cmp(a, b); });
    move(tmp.begin(), tmp.end(), first);
}
template <class T> void shellSort(vector<T> &a) {
    for (size_t gap = a.size() / 2; gap > 0; gap /= 2)
        for (size_t i = gap; i < a.size(); ++i)
            for (size_t j = i; j >= gap && (++comparisons, a[j] < a[j - gap]); j -= gap) std::swap(a[j], a[j - gap]);
}
template <class T, size_t N> constexpr size_t lengthOf(T (&)[N]) { return N; }
int main() {
    srand(7);
    struct { const char *name; void (*run)(vector<int> &); } sorts[] = {
        {"merge", [](vector<int> &v) { mergeSort(v.begin(), v.end()); }},
        {"shell", shellSort<int>},
    };
    vector<int> shuffled(120), noisy(120);
    iota(shuffled.begin(), shuffled.end(), 1);
    shuffle(shuffled.begin(), shuffled.end(), default_random_engine(5));
    generate(noisy.begin(), noisy.end(), [] { return rand() % 100; });
    for (size_t i = 0; i < lengthOf(sorts); i++)
        for (vector<int> data : {shuffled, noisy}) {
            comparisons = 0;
            auto t0 = Clock::now();
            clock_t c0 = clock();
            sorts[i].run(data);
            chrono::duration<double> elapsed = Clock::now() - t0;
            bool quick = elapsed.count() < 5 && double(clock() - c0) / CLOCKS_PER_SEC < 5 && chrono::duration_cast<chrono::microseconds>(elapsed).count() >= 0;
            cout << setw(8) << sorts[i].name << setw(8) << comparisons << boolalpha << setw(7) << is_sorted(data.begin(), data.end()) << setw(7) << quick << endl;
        }
    double plain[] = {2.5, -1, 9, 4};
    mergeSort(plain, plain + 4, greater<double>());
    for (double x : plain) cout << x << ' ';
}
