#include <stdio.h>

#define M 10
int ht[M];

void insert(int key) {
    for (int i = 0; i < M; i++) {
        int index = (key % M + i) % M;
        if (ht[index] == -1) { ht[index] = key; return; }
    }
    printf("Table full\n");
}

void search(int key) {
    int index = key % M, tries = 0;
    while (ht[index] != -1 && ht[index] != key && tries++ < M)
        index = (index + 1) % M;
    if (ht[index] == key) printf("Found at %d\n", index);
    else printf("Not found\n");
}

int main() {
    int opt, key, i;
    for (i = 0; i < M; i++) ht[i] = -1;
    do {
        scanf("%d", &opt);
        switch (opt) {
        case 1: scanf("%d", &key); insert(key); break;
        case 2: scanf("%d", &key); search(key); break;
        case 3: for (i = 0; i < M; i++) printf("%d\t%d\n", i, ht[i]);
        }
    } while (opt != 4);
    return 0;
}
