#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>

typedef struct trie {
    bool end;
    struct trie *children[26];
} trie;

int main(void) {
    char *words[] = {"car", "cat", "cart", "do", "dog"};
    char *asked[] = {"cat", "ca", "dot", "do"};
    trie *root = calloc(1, sizeof(trie));
    for (int i = 0; i < 5; i++) {
        trie *cursor = root;
        for (int j = 0; words[i][j] != '\0'; j++) {
            int k = words[i][j] - 'a';
            if (cursor->children[k] == NULL)
                cursor->children[k] = calloc(1, sizeof(trie));
            cursor = cursor->children[k];
        }
        cursor->end = true;
    }
    for (int i = 0; i < 4; i++) {
        trie *cursor = root;
        for (char *c = asked[i]; *c && cursor; c++)
            cursor = cursor->children[*c - 'a'];
        printf("%s: %s\n", asked[i], cursor && cursor->end ? "yes" : "no");
    }
}
