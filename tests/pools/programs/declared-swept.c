// shapes: pool
#pragma pool take=spawn give=despawn
struct { int x, isActive, nextFree; } bullets[5];
int firstFree;

int spawn(void) {
    int i = firstFree;
    firstFree = bullets[i].nextFree;
    bullets[i].x = 0;
    bullets[i].isActive = 1;
    return i;
}
void despawn(int i) { bullets[i].isActive = 0; bullets[i].nextFree = firstFree; firstFree = i; }
int main(void) {
    for (int i = 0; i < 5; i++) bullets[i].nextFree = i < 4 ? i + 1 : -1;
    for (int frame = 0; frame < 6; frame++) {
        spawn();
        for (int i = 0; i < 5; i++)
            if (bullets[i].isActive && (bullets[i].x += 30) >= 90) despawn(i);
    }
}
