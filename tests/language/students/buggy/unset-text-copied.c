#include <stdio.h>
#include <stdlib.h>

int main(void) {
    char *word = malloc(8), first;
    first = word[0]; // uninitialised-read: `word[0]`
    putchar(first);
    free(word);
}
