// shapes: pool
int table[8], unused, first = -1;
char disk[8][4];

void save(const char *text) {
    for (int *link = &first; *text; link = &table[*link]) {
        int block = unused;
        unused = table[block]; // 1 leak
        table[block] = -1;
        for (int i = 0; i < 4; i++) disk[block][i] = *text ? *text++ : 0;
        *link = block;
    }
}
int erase(void) {
    int sum = 0;
    while (first >= 0) {
        int block = first;
        for (int i = 0; i < 4; i++) sum += disk[block][i];
        first = table[block];
        table[block] = unused;
        unused = block;
    }
    return sum;
}
int main(void) {
    for (int i = 0; i < 8; i++) table[i] = i < 7 ? i + 1 : -1;
    save("hello world");
    erase();
    save("notes");
    if (BUG == 0) erase();
    save("more");
    erase();
    return 0;
}
