#include <iostream>
#include <vector>
#include <string>
using namespace std;

struct Benhnhan { string ten; int mucdo; };
bool operator>(Benhnhan a, Benhnhan b) { return a.mucdo > b.mucdo; }

template <typename T, typename Compare = greater<T> >
class Heap {
    vector<T> h;
    Compare before;
    static int parent(int i) { return (i - 1) / 2; }
    void down(unsigned i);
public:
    class Underflow {};
    Heap() {}
    template <typename It> Heap(It first, It last) : h(first, last) { for (int i = h.size() / 2 - 1; i >= 0; i--) down(i); }
    bool empty() const { return h.size() == 0; }
    void push(T x) { h.push_back(x); for (int i = h.size() - 1; i && before(h[i], h[parent(i)]); i = parent(i)) std::swap(h[i], h[parent(i)]); }
    T pop() { if (empty()) throw Underflow(); T top = h.front(); h[0] = h.back(); h.pop_back(); down(0); return top; }
};
template <typename T, typename Compare>
void Heap<T, Compare>::down(unsigned i) {
    unsigned m = i;
    for (unsigned c = 2 * i + 1; c <= 2 * i + 2 && c < h.size(); c++) if (before(h[c], h[m])) m = c;
    if (m != i) { swap(h[i], h[m]); down(m); }
}
int main() {
    Heap<Benhnhan> q;
    q.push({"Nguyễn An", 2}); q.push((Benhnhan){"Trần Bình", 9}); q.push(Benhnhan{"Lê Chi", 5});
    while (!q.empty()) { Benhnhan b = q.pop(); cout << b.ten << " (" << b.ten.length() << " bytes) " << b.mucdo << endl; }
    int arr[] = {9, 4, 7, 1, 8};
    Heap<int, less<int> > m(arr, arr + 5);
    try { while (true) cout << m.pop() << " "; } catch (Heap<int, less<int> >::Underflow) { cout << "empty" << endl; }
}
