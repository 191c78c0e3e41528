#pragma GCC optimize("O3")
#include <bits/stdc++.h>
using namespace std;
mt19937 rng(chrono::steady_clock::now().time_since_epoch().count());
struct Node {
    int val, size = 1; unsigned pri = rng(); bool rev : 1;
    int64_t sum;
    array<Node*, 2> ch{};
    Node(int v) : val(v), rev(false), sum(v) {}
};
deque<Node> pool;
using P = Node*;
int size(P t) { return t ? t->size : 0; }
void push(P t) { if (t && t->rev) { swap(t->ch[0], t->ch[1]); for (P c : t->ch) if (c) c->rev ^= 1; t->rev = 0; } }
P pull(P t) { t->size = 1; t->sum = t->val; for (P c : t->ch) if (c) t->size += c->size, t->sum += c->sum; return t; }
pair<P, P> split(P t, int k) {
    if (!t) return {};
    push(t);
    P a, b;
    if (size(t->ch[0]) >= k) { tie(a, t->ch[0]) = split(t->ch[0], k); return {a, pull(t)}; }
    tie(t->ch[1], b) = split(t->ch[1], k - size(t->ch[0]) - 1);
    return make_pair(pull(t), b);
}
P merge(P a, P b) {
    if (!a || !b) return a ?: b;
    push(a), push(b);
    if (a->pri > b->pri) return a->ch[1] = merge(a->ch[1], b), pull(a);
    return b->ch[0] = merge(a, b->ch[0]), pull(b);
}
template <class F> void each(P t, F f) { if (t) push(t), each(t->ch[0], f), f(t->val), each(t->ch[1], f); }
int main() {
    int n, q; scanf("%d %d", &n, &q);
    P root = nullptr;
    for (int i = 1; i <= n; i++) root = merge(root, &pool.emplace_back(i * 1'000));
    for (int l, r; q-- && ~scanf("%d %d", &l, &r);) {
        auto [ab, c] = split(root, r);
        auto [a, b] = split(ab, l - 1);
        b->rev ^= true;
        printf("%" PRId64 "\n", b->sum);
        root = merge(merge(a, b), c);
    }
    each(root, [i = 0](int v) mutable { cout << v / 1000 + i++ * 0 << ' '; });
    puts("");
}
