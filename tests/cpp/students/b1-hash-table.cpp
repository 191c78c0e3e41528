#include <iostream>
#include <list>
#include <string>
#include <vector>
using namespace std;
template <typename K> struct Hasher { size_t operator()(const K& k) const { return static_cast<size_t>(k) * 2654435761u; } };
template <> struct Hasher<string> {
    size_t operator()(const string& s) const { size_t h = 5381; for (unsigned char c : s) h = h * 33 + c; return h; }
};
template <typename K, typename V, typename H = Hasher<K>>
class HashTable {
    struct Entry { K key; V value; };
    list<Entry>* table;
    int buckets, count;
    void rehash() {
        list<Entry>* old = table;
        int oldSize = buckets;
        table = new list<Entry>[buckets = buckets * 2 + 1];
        for (int i = 0; i < oldSize; i++) for (Entry& e : old[i]) table[H()(e.key) % buckets].push_back(e);
        delete[] old;
    }
public:
    HashTable() : table(new list<Entry>[3]), buckets(3), count(0) {}
    HashTable(const HashTable&) = delete;
    ~HashTable() { delete[] table; }
    V& operator[](const K& key) {
        for (auto& e : table[H()(key) % buckets]) if (e.key == key) return e.value;
        if (float(++count) / buckets > 0.75) rehash();
        auto& chain = table[H{}(key) % buckets];
        chain.push_back({key, V()});
        return chain.back().value;
    }
    void erase(const K& key) { table[H()(key) % buckets].remove_if([&](const Entry& e) { return e.key == key; }); }
    void show() {
        for (int i = 0; i < buckets; i++) {
            cout << i;
            typename list<Entry>::iterator it;
            for (it = table[i].begin(); it != table[i].end(); it++) cout << " --> " << it->key << ":" << it->value;
            cout << endl;
        }
    }
};
int main() {
    HashTable<string, int> ages;
    string names[] = {"ann", "bob", "cy", "dee", "ann"};
    for (int i = 0; i < sizeof(names) / sizeof(names[0]); i++) ages[names[i]] += 10 + i;
    ages.erase("cy");
    ages.show();
    HashTable<int, char> h; h[4] = 'x'; h[9] = 'y'; h.show();
}
