// shapes: pool
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef struct { char *bytes; void *free; } Pool;
typedef struct { int id; char name[12]; } Student;
typedef struct { double x, y, z; } Point;

void put_back(Pool *p, void *block) {
    *(void **)block = p->free;
    p->free = block;
}
void pool_init(Pool *p, size_t size, int count) {
    p->bytes = malloc(size * count);
    p->free = NULL;
    for (int i = count - 1; i >= 0; i--) put_back(p, p->bytes + i * size);
}
void *get(Pool *p) {
    void *block = p->free;
    if (block) p->free = *(void **)block;
    return block;
}
int main(void) {
    Pool students, points;
    pool_init(&students, sizeof(Student), 3);
    pool_init(&points, sizeof(Point), 3);
    Student *s = get(&students);
    s->id = 1;
    strcpy(s->name, "Ada Byron");
    Point *a = get(&points); // 3 leak
    a->x = a->y = a->z = 1.5;
    printf("%d %s %.1f\n", s->id, s->name, a->z);
    if (BUG != 3) put_back(&points, a);
    if (BUG == 1) a->y = 0; // 1 use-after-free
    if (BUG == 2) put_back(&points, a); // 2 double-free
    a = get(&points);
    a->x = a->y = a->z = 2.5;
    printf("%.1f\n", a->y);
    put_back(&points, a);
    put_back(&students, s);
    free(students.bytes);
    free(points.bytes);
    return 0;
}
