#include <string.h>
void reverse(char *s) {
    for (char *e = s + strlen(s) - 1; s < e; s++, e--) {
        char c = *s;
        *s = *e; // out-of-bounds: string literal
        *e = c;
    }
}
int main() { char *word = "stack"; reverse(word); }
