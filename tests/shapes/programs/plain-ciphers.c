#include <stdio.h>
#include <string.h>
#include <ctype.h>

char alphabet[] = "abcdefghijklmnopqrstuvwxyz";

void caesar(char *s, int shift) {
    for (int i = 0; s[i]; i++)
        if (islower(s[i])) s[i] = alphabet[(s[i] - 'a' + shift) % 26];
}

void vigenere(char *s, char *key) {
    int k = 0, len = strlen(key);
    for (; *s; s++) {
        if (!islower(*s)) continue;
        *s = alphabet[(*s - 'a' + key[k] - 'a') % 26];
        k = (k + 1) % len;
    }
}

int main() {
    char text[] = "meet by the lazy river", key[] = "lemon";
    caesar(text, 7);
    puts(text);
    vigenere(text, key);
    puts(text);
    return 0;
}
