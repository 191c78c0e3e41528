typedef void (*Sorter)(int *, int);
struct method { const char *name; Sorter sort; };
extern struct method methods[2];
extern long comparisons;
void bubble(int a[], int n), insertion(int a[], int n);
