#include <ctype.h>
#include <stdio.h>
#include "dictionary.h"
static FILE *report;
static void line(const node *n) { fprintf(report, "%-8s%2d\n", n->word, n->count); }
int main(void) {
    FILE *text = fopen("./text.txt", "r");
    char word[LENGTH + 1], c;
    int length = 0;
    while (fread(&c, sizeof c, 1, text)) {
        if (isalpha(c)) word[length++] = tolower(c);
        else if (length > 0) { word[length] = 0; add(word); length = 0; }
    }
    if (ferror(text)) return 1;
    report = fopen("report.txt", "w+");
    each(line);
    rewind(report);
    for (int ch; (ch = getc(report)) != EOF;) putchar(ch);
    unload();
}
