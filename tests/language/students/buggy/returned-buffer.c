#include <stdio.h>
char *binary(int n) {
    char out[9] = {0};
    for (int i = 0; i < 8; i++) out[7 - i] = '0' + (n >> i & 1);
    return out;
}
int main() {
    printf("%s\n", binary(5)); // use-after-free: `out`, a local of `binary`
}
