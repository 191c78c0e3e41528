#include <iostream>
#include <vector>
#include <chrono>
#include <random>
#include <algorithm>
using namespace std;
using namespace std::chrono;
long comparisons;
template <typename T> void mergeSort(vector<T>& a, int l, int r) {
    if (l >= r) return;
    int m = l + (r - l) / 2;
    mergeSort(a, l, m); mergeSort(a, m + 1, r);
    int n1 = m - l + 1;
    T L[n1];
    for (int i = 0; i < n1; i++) L[i] = a[l + i];
    int i = 0, j = m + 1, k = l;
    while (i < n1) a[k++] = (j > r || (comparisons++, L[i] <= a[j])) ? L[i++] : a[j++];
}
void quickSort(vector<int>& a, int lo, int hi) {
    if (lo >= hi) return;
    int i = lo;
    for (int j = lo; j < hi; j++) if (++comparisons && a[j] < a[hi]) swap(a[i++], a[j]);
    swap(a[i], a[hi]);
    quickSort(a, lo, i - 1); quickSort(a, i + 1, hi);
}
typedef void (*Sorter)(vector<int>&, int, int);
int main() {
    mt19937 gen(42);
    uniform_int_distribution<> dist(1, 999);
    vector<int> data(60);
    generate(data.begin(), data.end(), [&] { return dist(gen); });
    struct { const char* name; Sorter run; } algos[] = {{"merge", mergeSort<int>}, {"quick", quickSort}};
    for (auto& algo : algos) {
        vector<int> v = data;
        comparisons = 0;
        auto start = high_resolution_clock::now();
        algo.run(v, 0, v.size() - 1);
        auto us = duration_cast<microseconds>(high_resolution_clock::now() - start).count();
        cout << algo.name << ": " << comparisons << " " << is_sorted(v.begin(), v.end()) << " " << v[30] << (us >= 0 ? " timed" : "") << endl;
    }
}
