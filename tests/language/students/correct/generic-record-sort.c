#include <stdio.h>
#include <string.h>
#include <signal.h>

typedef struct {
    char name[15];
    double gpa;
} Student;

void swap(void *a, void *b, size_t size) {
    unsigned char *p = a, *q = b, tmp;
    for (size_t i = 0; i < size; i++) {
        tmp = p[i];
        p[i] = q[i];
        q[i] = tmp;
    }
}

void sort(void *base, int n, size_t size, int (*cmp)(const void *, const void *)) {
    for (int i = 1; i < n; i++)
        for (char *at = (char *)base + i * size; at > (char *)base && cmp(at - size, at) > 0; at -= size)
            swap(at - size, at, size);
}

int by_name(const void *a, const void *b) { return strcmp(((Student *)a)->name, ((Student *)b)->name); }

int main() {
    Student s[5];
    int n = 0;
    while (n < 5 && scanf("%14s %lf", s[n].name, &s[n].gpa) == 2) n++;
    sort(s, n, sizeof(Student), by_name);
    for (int i = 0; i < n; i++) printf("%-10s %.2f\n", s[i].name, s[i].gpa);
    return 0;
}
