#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "student.h"
Entry *roll = NULL;
const char *const GRADES[] = {"fail", "pass", "merit"};
void load(const char *path) {
    FILE *in = fopen(path, "r");
    char line[64];
    fgets(line, sizeof line, in);
    while (fgets(line, sizeof line, in)) {
        Entry *e = malloc(sizeof *e);
        e->student.id = atoi(strtok(line, ","));
        strcpy(e->student.name, strtok(NULL, ","));
        e->student.mark = atof(strtok(NULL, "\r\n"));
        e->next = roll;
        roll = e;
    }
    fclose(in);
}
Student best(void) {
    Student top = roll->student;
    for (Entry *e = roll; e; e = e->next) if (e->student.mark > top.mark) top = e->student;
    return top;
}
/* Whole entries are saved, links and all, as students do. */
void save(const char *path) {
    FILE *out = fopen(path, "wb");
    for (Entry *e = roll; e; e = e->next) fwrite(e, sizeof *e, 1, out);
    fclose(out);
}
void clear(void) { while (roll) { Entry *e = roll; roll = e->next; free(e); } }
int restore(const char *path) {
    FILE *in = fopen(path, "rb");
    int count = 0;
    for (Entry read; fread(&read, sizeof read, 1, in) == 1; count++) {
        Entry *e = malloc(sizeof *e);
        *e = read;
        e->next = roll;
        roll = e;
    }
    fclose(in);
    return count;
}
