// shapes: pool
#include <stdio.h>
#define NIL (-1)
int memory[32], freelist = NIL;
int head(int l) { return memory[l]; } // 1 use-after-free
int tail(int l) { return memory[l + 1]; }
void set_head(int l, int v) { memory[l] = v; }
void set_tail(int l, int t) { memory[l + 1] = t; }
void release(int l) {
    set_head(l, -1);
    set_tail(l, freelist);
    freelist = l;
}
int cons(int h, int t) {
    int l = freelist;
    freelist = tail(l);
    set_head(l, h);
    set_tail(l, t);
    return l;
}
int delete(int l, int x) {
    if (l == NIL) return NIL;
    int rest = delete(tail(l), x);
    if (head(l) != x) {
        set_tail(l, rest);
        return l;
    }
    if (BUG != 3) release(l);
    if (BUG == 1) printf("deleted %d\n", head(l));
    if (BUG == 2) release(l); // 2 double-free
    return rest;
}
int main(void) {
    for (int l = 0; l < 32; l += 2) release(l);
    int list = NIL;
    for (int i = 1; i <= 6; i++) list = cons(i % 4, list); // 3 leak
    list = delete(list, 3);
    list = cons(9, list);
    for (int l = list; l != NIL; l = tail(l)) printf("%d\n", head(l));
    return 0;
}
