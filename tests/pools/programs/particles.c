// shapes: pool
#include <stdio.h>
typedef struct Particle { int active, life; float x; struct Particle *next; } Particle;
Particle all[5], *dead;

void reset(void) {
    dead = NULL;
    for (Particle *p = all; p < all + 5; p++) {
        p->next = dead;
        dead = p;
        p->active = 0;
    }
}
void emit(int life) {
    Particle *p = dead;
    if (!p) return;
    dead = p->next;
    p->active = 1;
    p->life = life;
    p->x = life;
}
int main(void) {
    for (int frame = 0; frame < 14; frame++) {
        if (frame % 7 == 0) reset();
        emit(1 + frame % 3);
        for (int i = 0; i < 5; i++) {
            Particle *p = &all[i];
            if (!p->active) continue;
            if (--p->life == 0) {
                p->active = 0;
                p->next = dead;
                dead = p;
                if (BUG != 1) continue;
            }
            printf("%.1f\n", p->x); // 1 use-after-free
        }
    }
    return 0;
}
