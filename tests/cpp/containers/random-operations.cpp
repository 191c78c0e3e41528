// Seeded random operations on each container. Every result goes into a running checksum, which is printed often
// enough to show where two libraries part ways.
#pragma steps 10000000
#include <bits/stdc++.h>
using namespace std;

unsigned state, sum;
int pick(int count) {
    state = state * 1664525u + 1013904223u;
    return (state >> 10) % count;
}
void note(long value) { sum = sum * 31 + value; }
void note(const string &text) { note((long)(hash<string>()(text) >> 40)); }
template <class A, class B> void note(const pair<A, B> &entry) { note(entry.first), note(entry.second); }
template <class C> void noteAll(const C &items) { for (const auto &item : items) note(item); }

void draw(int &value) { value = pick(90) - 10; }
void draw(string &value) { value = string(pick(3) * 9, 'x') + to_string(pick(25)); }
template <class A, class B> void draw(pair<const A, B> &entry) { draw((A &)entry.first), draw(entry.second); }
template <class T> T drawn() {
    T value{};
    draw(value);
    return value;
}
template <class C> auto somewhere(C &items, int spare) { return next(items.begin(), pick(items.size() + spare)); }

template <class C> void sequenceStep(C &items, C &other) {
    auto value = drawn<typename C::value_type>();
    int count = pick(5);
    switch (pick(items.empty() ? 9 : 16)) {
    case 0: case 1: items.push_back(value); break;
    case 2: note(*items.insert(somewhere(items, 1), value)); break;
    case 3: items.insert(somewhere(items, 1), count + 1, value); break;
    case 4: if (items.size() < 30 && !other.empty()) items.insert(somewhere(items, 1), other.begin(), other.end()); break;
    case 5: items.resize(pick(25), value); break;
    case 6: if (count < 2) items.swap(other); else if (count < 4) other = items; else other = C(items.rbegin(), items.rend()); break;
    case 7: if (count) items.resize(items.size() + count); else items.assign(pick(9), value); break;
    case 8: note(items == other), note(items < other); break;
    case 9: items.pop_back(); break;
    case 10: case 11: { auto after = items.erase(somewhere(items, 0)); note(distance(items.begin(), after)); break; }
    case 12: { auto from = somewhere(items, 0); items.erase(from, next(from, pick(distance(from, items.end()) + 1))); break; }
    case 13: items.push_back(items.front()); break;
    case 14: items.emplace(somewhere(items, 1), items.back()); break;
    default: if (!count) items = std::move(other), other.clear();
    }
}
template <class T> void step(vector<T> &items, vector<T> &other) {
    sequenceStep(items, other);
    if (!pick(20)) items.shrink_to_fit();
    if (!pick(20)) items.reserve(pick(40));
    note(items.capacity());
}
template <class T> void step(deque<T> &items, deque<T> &other) {
    sequenceStep(items, other);
    if (pick(2)) items.push_front(drawn<T>());
    else if (!items.empty()) note(items[pick(items.size())]), items.pop_front();
}
template <class T> void step(list<T> &items, list<T> &other) {
    sequenceStep(items, other);
    switch (pick(14)) {
    case 0: items.sort(), other.sort(), items.merge(other); break;
    case 1: items.reverse(); break;
    case 2: items.unique(); break;
    case 3: if (!items.empty()) items.remove(items.front()); break;
    case 4: items.splice(somewhere(items, 1), other); break;
    case 5: if (!items.empty()) items.splice(items.begin(), items, somewhere(items, 0)); break;
    case 6: other.splice(other.end(), items, somewhere(items, 1), items.end());
    }
}
template <class T> void step(forward_list<T> &items, forward_list<T> &other) {
    int size = distance(items.begin(), items.end());
    auto at = next(items.before_begin(), pick(size + 1));
    switch (pick(12)) {
    case 0: items.sort(greater<T>()), other.sort(greater<T>()), items.merge(other, greater<T>()); break;
    case 1: items.reverse(); break;
    case 2: items.unique(); break;
    case 3: if (next(at) != items.end()) items.erase_after(at); break;
    case 4: items.resize(pick(15)); break;
    case 5: other = items; break;
    case 6: items.splice_after(at, other); break;
    case 7: items.remove(drawn<T>()); break;
    case 8: items.push_front(drawn<T>()); break;
    default: items.insert_after(at, drawn<T>());
    }
}

template <class C> void keyedStep(C &items, C &other) {
    auto value = drawn<typename C::value_type>();
    auto key = drawn<typename C::key_type>();
    switch (pick(items.empty() ? 9 : 14)) {
    case 0: case 1: case 2: items.insert(value); break;
    case 3: items.emplace(value); break;
    case 4: note(*items.insert(somewhere(items, 1), value)); break;
    case 5: note(items.count(key)), note(distance(items.begin(), items.find(key))); break;
    case 6: if (items.size() < 25) items.insert(other.begin(), other.end()); break;
    case 7: note(items == other); break;
    case 8: switch (pick(9)) {
        case 0: items.swap(other); break;
        case 1: other = items; break;
        case 2: other = C(items.begin(), items.end()); break;
        case 3: other = {value, drawn<typename C::value_type>()}; break;
        case 4: other.clear();
        } break;
    case 9: case 10: note(items.erase(key)); break;
    case 11: case 12: { auto after = items.erase(somewhere(items, 0)); note(after == items.end()); break; }
    default: { auto range = items.equal_range(key); note(distance(range.first, range.second)); }
    }
}
template <class C> void orderedStep(C &items, C &other) {
    keyedStep(items, other);
    auto key = drawn<typename C::key_type>();
    note(distance(items.lower_bound(key), items.end()));
    if (items.upper_bound(key) != items.begin()) note(*--items.upper_bound(key)), note(*items.rbegin());
}
template <class C> void hashedStep(C &items, C &other) {
    keyedStep(items, other);
    if (!pick(40)) items.reserve(pick(70));
    if (!pick(60)) items.rehash(pick(70));
    if (!pick(90)) items.max_load_factor(0.5f * (1 + pick(4)));
    note(items.bucket_count());
}

template <class C> void run(const char *name, void (*change)(C &, C &)) {
    printf("%s:", name);
    for (unsigned seed = 1; seed <= 2; seed++) {
        C items, other;
        state = seed * 977 + name[0], sum = 0;
        for (int round = 1; round <= 200; round++) {
            change(items, other);
            if (round % 4 == 0) noteAll(items);
            if (round % 50 == 0) noteAll(other), printf(" %08x", sum);
        }
    }
    puts("");
}
#define RUN(change, ...) run<__VA_ARGS__>(#__VA_ARGS__, change)

struct ByTens {
    bool operator()(int a, int b) const { return a / 10 < b / 10; }
};

int main() {
    RUN(step, vector<int>);
    RUN(step, vector<string>);
    RUN(step, deque<int>);
    RUN(step, deque<string>);
    RUN(step, list<int>);
    RUN(step, list<string>);
    RUN(step, forward_list<int>);
    RUN(orderedStep, set<int>);
    RUN(orderedStep, multiset<int, ByTens>);
    RUN(orderedStep, map<string, int>);
    RUN(orderedStep, multimap<int, string, greater<int>>);
    RUN(hashedStep, unordered_set<int>);
    RUN(hashedStep, unordered_multiset<int>);
    RUN(hashedStep, unordered_map<string, int>);
    RUN(hashedStep, unordered_multimap<string, int>);
    RUN(hashedStep, unordered_multimap<int, int>);

    priority_queue<int, vector<int>, ByTens> heap;
    stack<int> pile;
    queue<int> line;
    vector<bool> flags;
    bitset<70> bits;
    for (int round = 1; round <= 600; round++) {
        int value = pick(70);
        if (heap.empty() || pick(5) < 3) heap.push(value), pile.push(value), line.push(value), flags.push_back(value & 1);
        else note(heap.top()), note(pile.top()), note(line.front()), heap.pop(), pile.pop(), line.pop(), flags.pop_back();
        bits.flip(value);
        bits ^= pick(2) ? bits << value : ~bits >> value;
        note(flags.capacity()), note(count(flags.begin(), flags.end(), true)), note(bits.to_string()), note(bits.count());
        if (round % 100 == 0) printf("adaptors and bits: %08x\n", sum);
    }
}
