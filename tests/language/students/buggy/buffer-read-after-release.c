#pragma pool take=buf_get give=buf_release
#include <stdio.h>

long storage[4][4];
void *spare;

void buf_release(void *b) { *(void **)b = spare; spare = b; }
void *buf_get(void) { void *b = spare; spare = *(void **)b; return b; }

int main(void) {
    for (int i = 0; i < 4; i++) buf_release(storage[i]);
    int *samples = buf_get();
    for (int i = 0; i < 8; i++) samples[i] = i;
    buf_release(samples);
    printf("%d\n", samples[7]); // use-after-free: went back to the pool on line 14
}
