typedef struct { T *items; int length; } NAME(vector);
static void NAME(append)(NAME(vector) *v, T item) {
    v->items = realloc(v->items, (v->length + 1) * sizeof(T));
    v->items[v->length++] = item;
}
#undef T
#undef NAME
