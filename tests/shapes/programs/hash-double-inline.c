#include <stdio.h>

/* Double hashing, in slots 1 to 11. */
int main() {
    int table[12] = {0};
    int keys[8] = {76, 93, 40, 47, 10, 55, 32, 21};
    int i, pos, step, collisions = 0;

    for (i = 0; i < 8; i++) {
        pos = keys[i] % 11 + 1;
        step = 7 - keys[i] % 7;
        while (table[pos] != 0) {
            collisions++;
            pos = pos + step;
            if (pos > 11)
                pos = pos - 11;
        }
        table[pos] = keys[i];
    }
    for (i = 1; i <= 11; i++) {
        if (table[i] == 0) printf("%d: empty\n", i);
        else printf("%d: %d\n", i, table[i]);
    }
    printf("%d collisions\n", collisions);
    return 0;
}
